-- The rate rises after a success, and falls after a failure.
factor = factor or 1.5  -- By how much a success raises it.

local rate = 1 / n

function mutate(x)
  for i = 1, n do
    if math.random() < rate then x[i] = 1 - x[i] end
  end
end

-- successes counts the children that beat their parents.
function after_iteration(population, successes)
  rate = successes > 0 and rate * factor or rate / factor ^ 0.25
  rate = math.min(math.max(rate, 1 / n), 0.5)
  report("rate", rate)
end
