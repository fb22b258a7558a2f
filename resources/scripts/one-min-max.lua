-- Most ones, and most zeros. Every string is on the front; the task is to spread out.
n = n or 20                    -- The number of bits.

genes = bits(n)
objective = {"Ones", "Zeros"}
reference = {-1, -1}           -- The far corner of the hypervolume.

function maximize(x)
  local ones = 0
  for i = 1, n do ones = ones + x[i] end
  return {ones, n - ones}
end
