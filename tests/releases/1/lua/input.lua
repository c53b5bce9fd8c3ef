--[[ A queue and a breadth-first search,
     with six mistakes. ]]
local Queue = {}
Queue.__index = Queue

function Queue.new()
  return setmetatable({first = 1 last = 0}, Queue)
end

function Queue:push(value)
  self.last = self.last + 1
  self[self.last] = value
end

function Queue:pop()
  if self.first > self.last return nil end
  local value <const> = self[self.first]
  self[self.first], self.first = nil, self.first + 1
  return value
end

local function distances(graph, start)
  local found, queue = {[start] = 0}, Queue.new()
  queue:push(start))
  for node in Queue.pop, queue do
    for _, neighbour in ipairs(graph[node] do
      if not found[neighbour] then
        found[neighbour] = found[node] + * 1
        queue:push(neighbour)
      end
    end
  end
  return found
end

local roads = {a = {"b", "c"}, b = {"d"}, c = {"d"}, d = {}}
for name, steps in pairs(distances(roads, 'a')) then
  print(name .. [==[ is ]==] .. steps .. " steps away\n")
end
