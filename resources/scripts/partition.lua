-- Number partitioning: split random numbers into two heaps with sums as equal as can be.
n = n or 16                    -- How many numbers there are.
largest = largest or 10000     -- They are drawn from 1 to this.

local numbers = {}
for i = 1, n do
  numbers[i] = math.random(largest)
end

genes = bits(n)                -- The heap of each number.
objective = "Difference"

function minimize(x)
  local difference = 0
  for i = 1, n do
    difference = difference + (x[i] == 1 and numbers[i] or -numbers[i])
  end
  return math.abs(difference)
end
