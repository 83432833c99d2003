"""Finding and connecting to Redis."""

import tempfile
from hashlib import sha256
from pathlib import Path
from urllib.parse import quote

from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

from betweenvisits.clinic.settings import StorageSettings
from betweenvisits.errors import Invalid

# Well inside the time that Twilio waits for a webhook.
TIMEOUT_SECONDS = 3
LONGEST_SOCKET_PATH = 100


def embedded_socket(data_dir: Path) -> Path:
    path = data_dir / "valkey" / "socket"
    if len(bytes(path)) <= LONGEST_SOCKET_PATH:
        return path
    name = sha256(bytes(data_dir.resolve())).hexdigest()[:16]
    return Path(tempfile.gettempdir(), f"betweenvisits-{name}", "socket")


def connect(settings: StorageSettings) -> Redis:
    url = settings.redis_url or f"unix://{quote(str(embedded_socket(settings.data_dir)))}"
    try:
        return Redis.from_url(
            url,
            socket_timeout=TIMEOUT_SECONDS,
            socket_connect_timeout=TIMEOUT_SECONDS,
            # One retry replaces a connection that a restart closed. More would only delay the 503.
            retry=Retry(NoBackoff(), 1),
        )
    except ValueError:
        raise Invalid("BV_REDIS_URL is not a Redis URL.") from None


def require_reachable(settings: StorageSettings) -> None:
    try:
        with connect(settings) as redis:
            redis.ping()
    except RedisError as error:
        if settings.redis_url:
            raise Invalid(f"BV_REDIS_URL: cannot reach Redis ({type(error).__name__}).") from None
        raise Invalid(
            "BV_REDIS_URL is not set and no embedded server is running. "
            "Set it, or run `betweenvisits serve`."
        ) from None
