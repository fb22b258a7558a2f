-- A (mu,lambda) EA that selects rates with the genes.
mu = mu or 5  -- The number of parents.
lambda = lambda or 40  -- The number of children.

function start()
  for i = 1, mu do
    population[i] = random_genes()
    population[i].rate = 1 / n
    evaluate(population[i])
  end
end

function step()
  local children = {}
  for k = 1, lambda do
    local y = copy(population[math.random(#population)])
    y.rate = y.rate * (math.random() < 0.4 and 1.5 or 0.7)
    y.rate = math.min(math.max(y.rate, 0.5 / n), 0.5)
    for i = 1, n do
      if math.random() < y.rate then y[i] = 1 - y[i] end
    end
    evaluate(y)
    children[k] = y
  end
  table.sort(children, function(a, b)
    return a.fitness > b.fitness
  end)
  population = table.move(children, 1, mu, 1, {})
  report("rate of the best", population[1].rate)
end
