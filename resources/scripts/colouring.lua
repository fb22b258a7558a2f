-- Graph colouring: give the ends of as few edges as possible the same colour.
n = n or 30                    -- The number of vertices.
colours = colours or 3         -- The number of colours.
degree = degree or 4           -- The mean number of edges at a vertex of the random graph.

local edges = {}
for from = 1, n do
  for to = from + 1, n do
    if math.random() < degree / (n - 1) then
      edges[#edges + 1] = {from, to}
    end
  end
end

genes = integers(n, 1, colours)
objective = "Conflicts"

function minimize(x)
  local conflicts = 0
  for _, edge in ipairs(edges) do
    if x[edge[1]] == x[edge[2]] then
      conflicts = conflicts + 1
    end
  end
  return conflicts
end
