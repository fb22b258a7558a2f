-- Quadratic assignment: put workshops on sites so that flow times distance is least.
data = data or ""              -- A file in QAPLIB's layout. Without one, the data is random.
n = n or 12                    -- The number of workshops, and of sites, for random data.

local nextNumber = function(i, j) return i == j and 0 or math.random(0, 9) end

if data ~= "" then             -- n, perhaps the optimum, and then two matrices.
  local numbers = {}
  for word in readtext(data):gmatch("%S+") do
    numbers[#numbers + 1] = tonumber(word) or error("expected a number in the data, found " .. word)
  end
  n = numbers[1] or 0
  local at = #numbers - 2 * n * n
  assert(at == 1 or at == 2, "expected the data to be n, and then two matrices of n by n numbers")
  optimum = at == 2 and numbers[2] > 0 and numbers[2] or nil
  nextNumber = function()
    at = at + 1
    return numbers[at]
  end
end

local function readMatrix()
  local matrix = {}
  for i = 1, n do
    matrix[i] = {}
    for j = 1, n do matrix[i][j] = nextNumber(i, j) end
  end
  return matrix
end
local flow, distance = readMatrix(), readMatrix()

genes = permutation(n)         -- x[i] is the site of workshop i.

function minimize(x)
  local cost = 0
  for i = 1, #x do
    local flows, distances = flow[i], distance[x[i]]
    for j = 1, #x do
      cost = cost + flows[j] * distances[x[j]]
    end
  end
  return cost
end
