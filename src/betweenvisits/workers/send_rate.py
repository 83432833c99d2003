"""BV_SEND_RATE, shared by every worker through one key in Redis."""

import time

from redis import Redis

# The key holds when the line is next free, by Redis's clock. ARGV[1]: seconds to reserve.
_RESERVE = """
local clock = redis.call('TIME')
local now = clock[1] + clock[2] / 1e6
local start = math.max(now - ARGV[2], tonumber(redis.call('GET', KEYS[1]) or 0))
if tonumber(ARGV[1]) > 0 then
  local free_at = start + ARGV[1]
  local lifetime = math.ceil(math.max(free_at - now, 0)) + 5
  redis.call('SET', KEYS[1], string.format('%.6f', free_at), 'EX', lifetime)
end
return string.format('%.6f', start - now)
"""
# A sender that was briefly busy may make up this much lost time, and no more.
SLACK_SECONDS = 0.1


class SendRate:
    def __init__(self, redis: Redis, segments_per_second: float) -> None:
        self._reserve = redis.register_script(_RESERVE)
        self._segments_per_second = segments_per_second

    def wait_until_free(self) -> None:
        self.wait_for_turn(0)

    def wait_for_turn(self, segments: int) -> None:
        seconds = segments / self._segments_per_second
        wait = float(self._reserve(["bv:send-rate"], [seconds, SLACK_SECONDS]))
        time.sleep(max(wait, 0))
