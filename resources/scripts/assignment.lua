-- Quadratic assignment: put workshops on sites so that flow times distance is least.
n = n or 12                    -- The number of workshops, and of sites.

-- For your own data, write: local flow = readtable("flow.csv")
local function randomMatrix()
  local matrix = {}
  for i = 1, n do
    matrix[i] = {}
    for j = 1, n do
      matrix[i][j] = i == j and 0 or math.random(0, 9)
    end
  end
  return matrix
end
local flow, distance = randomMatrix(), randomMatrix()

genes = permutation(n)         -- x[i] is the site of workshop i.

function minimize(x)
  local cost = 0
  for i = 1, n do
    local flows, distances = flow[i], distance[x[i]]
    for j = 1, n do
      cost = cost + flows[j] * distances[x[j]]
    end
  end
  return cost
end
