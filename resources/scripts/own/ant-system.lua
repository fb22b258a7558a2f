-- Ants build permutations along the trails of earlier ones.
ants = ants or 10  -- How many in each iteration.
beta = beta or 3  -- How much a short edge attracts.
fading = fading or 0.3  -- The share of a trail that fades.

local trail, appeal = {}, {}

local function build()
  local x = random_genes()  -- x[k] to x[n] are unvisited.
  for k = 2, n - 1 do
    local t, a = trail[x[k - 1]], appeal[x[k - 1]]
    local total, choice = 0, k
    for j = k, n do
      local weight = t[x[j]] * a[x[j]]
      total = total + weight
      if math.random() * total < weight then choice = j end
    end
    x[k], x[choice] = x[choice], x[k]
  end
  evaluate(x)
  return x
end

local function quality(x)  -- A cost has a negative fitness.
  return x.fitness < 0 and -1 / x.fitness or x.fitness
end

function start()
  population = {random_genes()}
  evaluate(population[1])
  for i = 1, n do
    trail[i], appeal[i] = {}, {}
    for j = 1, n do
      trail[i][j] = ants * quality(population[1])
      local length = distance and distance(i, j) or 1
      appeal[i][j] = math.max(length, 1e-3) ^ -beta
    end
  end
end

function step()
  for k = 1, ants do population[k] = build() end
  for i = 1, n do
    for j = 1, n do
      trail[i][j] = (1 - fading) * trail[i][j]
    end
  end
  for _, x in ipairs(population) do
    for k = 1, n do
      local from, to = x[k], x[k % n + 1]
      trail[from][to] = trail[from][to] + quality(x)
      trail[to][from] = trail[to][from] + quality(x)
    end
  end
end
