"""The rate limit on each API token, counted in Redis for all web processes."""

import logging
import math
import time
from datetime import datetime, timedelta
from functools import cached_property

from flask import g
from limits import RateLimitItemPerMinute
from limits.storage import RedisStorage
from limits.strategies import FixedWindowRateLimiter
from redis import RedisError
from werkzeug.exceptions import TooManyRequests

from betweenvisits.bot.context import services

log = logging.getLogger(__name__)

# Room to enrol 10,000 patients and start a survey for each, however fast the caller.
REQUESTS_A_MINUTE = 24_000
# A Redis that hangs would otherwise cost every request its timeout.
STOP_COUNTING_FOR = timedelta(seconds=30)


class RateGuard:
    """Limits a token's requests, to stop a runaway loop. If Redis fails, it lets all through."""

    def __init__(self) -> None:
        self._uncounted_until: datetime | None = None

    def admit(self) -> None:
        """Count this request, and refuse it with a 429 if its token is over the limit."""
        if self._uncounted_until and services().clock() < self._uncounted_until:
            return
        limit = RateLimitItemPerMinute(REQUESTS_A_MINUTE)
        try:
            if self._limiter.hit(limit, g.token_id):
                return
            resets_at = self._limiter.get_window_stats(limit, g.token_id).reset_time
        except RedisError as error:
            log.warning("API requests go uncounted for now: %s", type(error).__name__)
            self._uncounted_until = services().clock() + STOP_COUNTING_FOR
            return
        # Redis rounds what is left of the minute to the nearest second, perhaps downwards.
        seconds = math.ceil(resets_at - time.time()) + 1
        raise TooManyRequests(
            f"A token may make {REQUESTS_A_MINUTE:,} requests a minute. Wait {seconds} s.",
            retry_after=seconds,
        )

    @cached_property
    def _limiter(self) -> FixedWindowRateLimiter:
        pool = services().redis.connection_pool
        return FixedWindowRateLimiter(RedisStorage("redis://", pool, key_prefix="bv:api-rate"))
