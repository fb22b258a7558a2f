-- Delete a function to keep the built-in one.
strength = strength or 1  -- How many genes a mutation changes.

-- Changes x[1] to x[n], each from low to high, in place.
function mutate(x)
  for _ = 1, strength do
    local i = math.random(n)
    local other = math.random(low, high - 1)
    x[i] = other < x[i] and other or other + 1
  end
end

-- Turns copies of two parents into two children.
function crossover(x, y)
  for i = math.random(n), n do
    x[i], y[i] = y[i], x[i]
  end
end
