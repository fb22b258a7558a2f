-- Each genotype has a rate, which its children inherit.
factor = factor or 2  -- Its step up or down.

function mutate(x)
  local step = math.random() < 0.5 and factor or 1 / factor
  x.rate = (x.rate or 1 / n) * step
  x.rate = math.min(math.max(x.rate, 1 / n), 0.5)
  for i = 1, n do
    if math.random() < x.rate then x[i] = 1 - x[i] end
  end
end

function after_iteration(population)
  local sum = 0
  for _, x in ipairs(population) do
    sum = sum + (x.rate or 1 / n)
  end
  report("mean rate", sum / #population)
end
