-- Traps: in each block every 0 earns a point, but a block of only ones earns most.
-- Small steps therefore lead away from the optimum.
n = n or 16                    -- The number of bits.
k = k or 4                     -- The bits in a block. The last block takes what is left.

genes = bits(n)
optimum = n

function maximize(x)
  local total = 0
  for first = 1, n, k do
    local last = math.min(first + k - 1, n)
    local size, ones = last - first + 1, 0
    for i = first, last do
      ones = ones + x[i]
    end
    total = total + (ones == size and size or size - 1 - ones)
  end
  return total
end
