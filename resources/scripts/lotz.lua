-- Leading ones, trailing zeros. The front is the n + 1 strings 1...10...0.
n = n or 20                    -- The number of bits.

genes = bits(n)
objective = {"Leading ones", "Trailing zeros"}
reference = {-1, -1}           -- The far corner of the hypervolume.

function maximize(x)
  local ones, zeros = 0, 0
  while x[ones + 1] == 1 do ones = ones + 1 end
  while x[n - zeros] == 0 do zeros = zeros + 1 end
  return {ones, zeros}
end
