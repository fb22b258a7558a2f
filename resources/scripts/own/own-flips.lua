-- A mutation that flips r bits, chosen at random.
-- The theory follows whatever you write here.
beta = beta or 3  -- How fast the weights fall.

-- The weight of flipping exactly r bits, 0 to n.
function flips(r)
  if r == 0 then return 0 end
  return r ^ -beta
end
