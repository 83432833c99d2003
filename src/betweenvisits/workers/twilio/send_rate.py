"""The rate limit on sending, BV_SEND_RATE, shared by every worker through Redis."""

import time

from redis import Redis

# The key holds the time until which sending is booked, by Redis's clock.
# ARGV: seconds to reserve, the slack, and the furthest ahead that it may be booked, if any.
_RESERVE = """
local clock = redis.call('TIME')
local now = clock[1] + clock[2] / 1e6
local start = math.max(now - ARGV[2], tonumber(redis.call('GET', KEYS[1]) or 0))
if tonumber(ARGV[1]) > 0 then
  local free_at = start + ARGV[1]
  if ARGV[3] then free_at = math.max(start, math.min(free_at, now + ARGV[3])) end
  local lifetime = math.ceil(math.max(free_at - now, 0)) + 5
  redis.call('SET', KEYS[1], string.format('%.6f', free_at), 'EX', lifetime)
end
return string.format('%.6f', start - now)
"""
# A sender that was briefly busy may make up this much lost time, and no more.
SLACK_SECONDS = 0.1
MOST_SEGMENTS_KEPT_FREE = 3
# Twilio may be quicker than the setting says, so a flood of replies is not held against us forever.
LONGEST_POSTPONEMENT_SECONDS = 60


class SendRate:
    def __init__(self, redis: Redis, segments_per_second: float, key: str = "bv:send-rate") -> None:
        self._reserve_script = redis.register_script(_RESERVE)
        self._key = key
        self.segments_per_second = segments_per_second

    def seconds_until_free(self) -> float:
        return self.reserve(0)

    def reserve(self, segments: int) -> float:
        """Book the time to send these segments, and return the seconds until it starts."""
        seconds = segments / self.segments_per_second
        return max(float(self._reserve_script([self._key], [seconds, SLACK_SECONDS])), 0)

    def wait_until_free(self) -> None:
        self.wait_for_turn(0)

    def wait_for_turn(self, segments: int) -> None:
        time.sleep(self.reserve(segments))


class InvitationRate(SendRate):
    """A lower rate for invitations, which leaves room for other texts.

    Twilio sends in order, so invitations that piled up there would delay an alert.
    """

    def __init__(self, redis: Redis, allowance: float) -> None:
        kept_free = min(allowance / 2, MOST_SEGMENTS_KEPT_FREE)
        super().__init__(redis, allowance - kept_free, "bv:send-rate:invitations")
        self._allowance = allowance

    def postpone_for(self, segments: int) -> None:
        """Put invitations off by the time that Twilio needs for these other segments."""
        if segments:
            seconds = segments / self._allowance
            self._reserve_script(
                [self._key], [seconds, SLACK_SECONDS, LONGEST_POSTPONEMENT_SECONDS]
            )
