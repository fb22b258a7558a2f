-- The (1+1) EA whose rate rests where one child in five succeeds.
factor = factor or 1.5  -- By how much a success raises the rate.

local x, rate

function start()
  x, rate = random_genes(), 1 / n
  evaluate(x)
  population = {x}
end

function step()
  local y = copy(x)
  for i = 1, n do
    if math.random() < rate then y[i] = 1 - y[i] end
  end
  if evaluate(y) >= x.fitness then
    x, rate = y, math.min(rate * factor, 0.5)
  else
    rate = math.max(rate / factor ^ (1 / 4), 1 / n ^ 2)
  end
  population = {x}
  report("rate", rate)
end
