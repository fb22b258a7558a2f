-- A generational GA on bits or integers.
size = size or 30  -- The number of individuals.
rate = rate or 1/n  -- The chance that a gene is drawn anew.

local function tournament()
  local a = population[math.random(#population)]
  local b = population[math.random(#population)]
  return a.fitness >= b.fitness and a or b
end

function start()
  for i = 1, size do
    population[i] = random_genes()
    evaluate(population[i])    -- It also sets the field fitness.
  end
end

function step()
  local children = {}
  for k = 1, size do
    local child, other = copy(tournament()), tournament()
    for i = 1, n do
      if math.random() < 0.5 then child[i] = other[i] end
      if math.random() < rate then child[i] = math.random(low, high) end
    end
    evaluate(child)
    children[k] = child
  end
  population = children
end
