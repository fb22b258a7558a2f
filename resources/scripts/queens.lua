-- N queens: one in each row and column, and no two on a diagonal.
n = n or 12                    -- The side of the board.

genes = permutation(n)         -- x[i] is the row of the queen in column i.
objective = "Attacks"
if n > 3 then
  optimum = 0
end

function minimize(x)
  local rising, falling, attacks = {}, {}, 0
  for i = 1, n do
    local up, down = x[i] - i + n, x[i] + i
    local onUp, onDown = rising[up] or 0, falling[down] or 0
    attacks = attacks + onUp + onDown
    rising[up], falling[down] = onUp + 1, onDown + 1
  end
  return attacks
end
