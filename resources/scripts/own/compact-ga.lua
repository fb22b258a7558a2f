-- The compact GA keeps only the chance of a 1 at each place.
size = size or 50  -- A chance moves by 1/size.

local p = {}

local function sample()
  local x = random_genes()
  for i = 1, n do x[i] = math.random() < p[i] and 1 or 0 end
  evaluate(x)
  return x
end

function start()
  for i = 1, n do p[i] = 0.5 end
  population = {sample(), sample()}
end

function step()
  local winner, loser = population[1], population[2]
  if loser.fitness > winner.fitness then
    winner, loser = loser, winner
  end
  local sum = 0
  for i = 1, n do
    p[i] = p[i] + (winner[i] - loser[i]) / size
    p[i] = math.min(math.max(p[i], 1 / n), 1 - 1 / n)
    sum = sum + p[i]
  end
  population = {sample(), sample()}
  report("mean chance", sum / n)
end
