-- Subset sum: choose random weights that add up to as much as can be, within a limit.
n = n or 16                    -- How many weights there are.

local weights, limit = {}, 0
for i = 1, n do
  weights[i] = math.random(10000)
  limit = limit + weights[i] // 3
end

genes = bits(n)                -- Whether each weight is chosen.
objective = "Weight"

function maximize(x)
  local total = 0
  for i = 1, n do
    total = total + x[i] * weights[i]
  end
  return total, total - limit  -- The second result is above 0 for an infeasible choice.
end
