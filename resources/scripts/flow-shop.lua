-- Flow shop: every job passes all machines in turn. Order the jobs to finish earliest.
data = data or ""              -- A file in Taillard's layout. Without one, the data is random.
n = n or 20                    -- The number of jobs, for random data.
machines = machines or 5       -- The number of machines, for random data.

local timeOf = function() return math.random(99) end

if data ~= "" then             -- A line that begins with both numbers, and a row for each machine.
  local numbers, head = {}     -- From the lines that have nothing else.
  for line in readtext(data):gmatch("[^\n]+") do
    if not line:find("[^%d%s]") then
      for word in line:gmatch("%d+") do numbers[#numbers + 1] = tonumber(word) end
      head = head or numbers[1] and #numbers
    end
  end
  n, machines = numbers[1], numbers[2]
  assert(machines and #numbers >= head + n * machines, "expected the data to have a time for each job and machine")
  timeOf = function(job, machine) return numbers[head + (machine - 1) * n + job] end
end

local time = {}
for job = 1, n do
  time[job] = {}
  for machine = 1, machines do time[job][machine] = timeOf(job, machine) end
end

genes = permutation(n)         -- The jobs in their order.
objective = "Makespan"

local free, last = {}, machines  -- When each machine has done its last job.

function minimize(x)
  for machine = 1, last do free[machine] = 0 end
  for k = 1, #x do
    local times, ready = time[x[k]], 0
    for machine = 1, last do
      local from = free[machine]
      ready = (from > ready and from or ready) + times[machine]
      free[machine] = ready
    end
  end
  return free[last]
end
