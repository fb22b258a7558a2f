-- Flow shop: every job passes all machines in turn. Order the jobs to finish earliest.
n = n or 20                    -- The number of jobs.
machines = machines or 5       -- The number of machines.

local time = {}
for job = 1, n do
  time[job] = {}
  for machine = 1, machines do
    time[job][machine] = math.random(99)
  end
end

genes = permutation(n)         -- The jobs in their order.
objective = "Makespan"

function minimize(x)
  local free = {}              -- When each machine has done its last job.
  for _, job in ipairs(x) do
    local ready = 0
    for machine = 1, machines do
      ready = math.max(ready, free[machine] or 0) + time[job][machine]
      free[machine] = ready
    end
  end
  return free[machines]
end
