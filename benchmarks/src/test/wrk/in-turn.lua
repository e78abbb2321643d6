-- Sends the requests of a file in turn. A line holds verb, path, token and body, with tabs between.
local requests, position = {}, 0

function init(arguments)
  for line in io.lines(arguments[1]) do
    local verb, path, token, body = line:match("([^\t]*)\t([^\t]*)\t([^\t]*)\t(.*)")
    local headers = { Accept = "application/json" }
    if token ~= "" then headers["Authorization"] = "Bearer " .. token end
    if body ~= "" then headers["Content-Type"] = "application/json" else body = nil end
    requests[#requests + 1] = wrk.format(verb, path, headers, body)
  end
end

function request()
  position = position % #requests + 1
  return requests[position]
end

function done(summary, latency)
  local failed = summary.errors.status + summary.errors.timeout + summary.errors.connect
  print(string.format("%d %d %d %d", summary.requests, summary.duration, latency:percentile(99), failed))
end
