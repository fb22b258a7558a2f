-- Graph colouring: give the ends of as few edges as possible the same colour.
data = data or ""              -- A graph in the DIMACS layout. Without one, it is random.
n = n or 30                    -- The number of vertices of the random graph.
colours = colours or 3         -- The number of colours.
degree = degree or 4           -- The mean number of edges at a vertex of the random graph.

local edges = {}
if data ~= "" then             -- A line "p edge n m", and a line "e from to" for each edge.
  local text, seen = "\n" .. readtext(data), {}
  n = tonumber(text:match("\np +%a+ +(%d+)") or error("expected the data to have a line: p edge n m"))
  for from, to in text:gmatch("\ne[ \t]+(%d+)[ \t]+(%d+)") do
    from, to = math.min(from + 0, to + 0), math.max(from + 0, to + 0)
    assert(from >= 1 and to <= n, "the data has an edge to a vertex that is not there")
    if from < to and not seen[from * n + to] then   -- Some files list each edge twice.
      seen[from * n + to], edges[#edges + 1] = true, {from, to}
    end
  end
else
  for from = 1, n do
    for to = from + 1, n do
      if math.random() < degree / (n - 1) then
        edges[#edges + 1] = {from, to}
      end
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
