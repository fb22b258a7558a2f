-- A selection by its weights. Rank 1 is the fittest.
base = base or 0.8  -- How fast the weights fall.

function rank_weight(rank, size)
  return base ^ (rank - 1)
end
