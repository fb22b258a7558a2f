-- Job shop: each job visits the machines in an order of its own. Finish earliest.
data = data or ""              -- A file in OR-Library's or Taillard's layout. Without one, the data is random.
n = n or 6                     -- The number of jobs, for random data.
machines = machines or 6       -- The number of machines, for random data.

local machineOf, time = {}, {}  -- Of each operation, job after job.

if data ~= "" then
  local numbers, head = {}     -- From the lines that have nothing else.
  for line in readtext(data):gmatch("[^\n]+") do
    if not line:find("[^%d%s]") then
      for word in line:gmatch("%d+") do numbers[#numbers + 1] = tonumber(word) end
      head = head or numbers[1] and #numbers
    end
  end
  n, machines = numbers[1], numbers[2]
  local count = machines and n * machines
  assert(count and #numbers >= head + 2 * count, "expected the data to have a machine and a time for each operation")
  for k = 1, count do
    if head == 2 then          -- OR-Library: pairs of a machine, from 0, and a time.
      machineOf[k], time[k] = numbers[2 * k + 1] + 1, numbers[2 * k + 2]
    else                       -- Taillard: all times, and then all machines.
      machineOf[k], time[k] = numbers[head + count + k], numbers[head + k]
    end
    assert(machineOf[k] >= 1 and machineOf[k] <= machines, "the data names a machine that is not there")
  end
else
  for k = 1, n * machines do
    local step = (k - 1) % machines
    local other = k - math.random(0, step)   -- This shuffles each job's machines.
    machineOf[k] = step + 1
    machineOf[k], machineOf[other], time[k] = machineOf[other], machineOf[k], math.random(99)
  end
end

genes = permutation(n * machines)  -- Each number lets its job do its next operation.
objective = "Makespan"

function minimize(x)
  local done, ready, free, makespan = {}, {}, {}, 0
  for _, number in ipairs(x) do
    local job = (number - 1) // machines + 1
    done[job] = (done[job] or 0) + 1
    local k = (job - 1) * machines + done[job]
    local finish = math.max(ready[job] or 0, free[machineOf[k]] or 0) + time[k]
    ready[job], free[machineOf[k]] = finish, finish
    if finish > makespan then makespan = finish end
  end
  return makespan
end
