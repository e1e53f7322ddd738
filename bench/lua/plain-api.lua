-- The little of the game's API that the workloads use, for the interpreters that lack it.

local listeners = {}
hook = {}

function hook.Add(event, name, listener)
  listeners[event] = listeners[event] or {}
  listeners[event][name] = listener
end

function hook.Run(event, ...)
  for _, listener in pairs(listeners[event]) do
    local a, b, c, d, e, f = listener(...)
    if a ~= nil then return a, b, c, d, e, f end
  end
end

local meta = {}
meta.__index = meta

function Vector(x, y, z) return setmetatable({ x = x, y = y, z = z }, meta) end
function meta.__add(a, b) return Vector(a.x + b.x, a.y + b.y, a.z + b.z) end
function meta.__sub(a, b) return Vector(a.x - b.x, a.y - b.y, a.z - b.z) end
function meta.__mul(a, factor) return Vector(a.x * factor, a.y * factor, a.z * factor) end
function meta.Dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
function meta.Length(a) return math.sqrt(a.x * a.x + a.y * a.y + a.z * a.z) end
