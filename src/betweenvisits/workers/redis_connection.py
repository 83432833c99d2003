"""Finding and connecting to Redis."""

import tempfile
from hashlib import sha256
from pathlib import Path
from urllib.parse import quote

from redis import Redis, RedisError, ResponseError
from redis.backoff import NoBackoff
from redis.retry import Retry

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.errors import Invalid

# Well inside the time that Twilio waits for a webhook.
TIMEOUT_SECONDS = 3
LONGEST_SOCKET_PATH = 100


class IsCluster(Invalid):
    """BV_REDIS_URL names a cluster, which would refuse a turn's atomic write to several keys."""

    def __init__(self) -> None:
        super().__init__(
            "BV_REDIS_URL names a Redis Cluster, which is not supported. "
            "Use a single Redis server, with `cluster-enabled no`."
        )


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
        if settings.redis_url and _is_cluster(settings):
            raise IsCluster
        with connect(settings) as redis:
            redis.ping()
    except RedisError as error:
        if fault := disk_fault(error):
            raise Invalid(fault) from None
        if settings.redis_url:
            raise Invalid(f"BV_REDIS_URL: cannot reach Redis ({type(error).__name__}).") from None
        raise Invalid(
            "BV_REDIS_URL is not set and no embedded server is running. "
            "Set it, or run `betweenvisits serve`."
        ) from None


def _is_cluster(settings: StorageSettings) -> bool:
    with connect(settings) as redis:
        # A cluster would refuse any other database number before we could ask.
        redis.connection_pool.connection_kwargs["db"] = 0
        try:
            return bool(redis.info("cluster").get("cluster_enabled"))
        except ResponseError:
            return False  # It forbids INFO.
