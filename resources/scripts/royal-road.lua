-- Royal road: a block earns its size once all its bits are 1, and nothing before.
n = n or 16                    -- The number of bits.
k = k or 4                     -- The bits in a block. The last block takes what is left.

genes = bits(n)
optimum = n

function maximize(x)
  local total = 0
  for first = 1, n, k do
    local last = math.min(first + k - 1, n)
    local complete = 1
    for i = first, last do
      complete = complete * x[i]
    end
    total = total + complete * (last - first + 1)
  end
  return total
end
