-- Count the ones. Change the function to make the problem your own.
n = n or 16                    -- The number of bits.

genes = bits(n)                -- or integers(n, low, high), or permutation(n)
optimum = n                    -- Leave this out if you do not know it.

function maximize(x)           -- or minimize; the genes are x[1] to x[n]
  local ones = 0
  for i = 1, n do
    ones = ones + x[i]
  end
  return ones
end
