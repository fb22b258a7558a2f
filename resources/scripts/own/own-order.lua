-- Delete a function to keep the built-in one.
chance = chance or 0.5  -- How often a child is mutated.

-- Reverses a stretch of x[1] to x[n], in place.
function mutate(x)
  if math.random() >= chance then return end
  local i, j = math.random(n), math.random(n)
  if i > j then i, j = j, i end
  while i < j do
    x[i], x[j] = x[j], x[i]
    i, j = i + 1, j - 1
  end
end

-- Keeps the head of x, and puts the rest in the order of y.
local function reorder(x, y, cut)
  local taken = {}
  for i = 1, cut do taken[x[i]] = true end
  for i = 1, n do
    if not taken[y[i]] then
      cut = cut + 1
      x[cut] = y[i]
    end
  end
end

-- Turns copies of two parents into two children.
function crossover(x, y)
  local cut, first = math.random(n), copy(x)
  reorder(x, y, cut)
  reorder(y, first, cut)
end
