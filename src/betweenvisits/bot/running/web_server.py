"""Runs the Flask application under gunicorn."""

import gc
import os
from collections.abc import Callable
from typing import Any
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from betweenvisits.bot.running.fair_shares import fair_share_options
from betweenvisits.bot.running.unread_bodies import discarding_unread_bodies
from betweenvisits.workers.logs import SafeFormatter

# Enough that slow pages and uploads leave some for webhooks. The database allows 25 at once.
THREADS = 24
# Whoever closes an idle connection races the other's next request, so we outwait the proxy.
# Caddy keeps one for 2 minutes, and Google's load balancers for 10.
KEEP_ALIVE_SECONDS = 620


def default_process_count() -> int:
    return min(os.cpu_count() or 1, 4)


class _SafeLogger(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        for handler in self.error_log.handlers:
            handler.setFormatter(SafeFormatter("%(asctime)s %(levelname)s gunicorn: %(message)s"))

    def exception(self, msg: str, *args: object, **kwargs: Any) -> None:
        """Log without the arguments: one is the request's path, which can hold a link's secret."""
        super().exception(msg.replace(" %s", ""), **kwargs)


def run_web_server(
    build_app: Callable[[], WSGIApplication], listening_fd: int, processes: int
) -> None:
    """Serve on an open socket until stopped. `build_app` runs in each process after the fork."""
    options = {
        "bind": f"fd://{listening_fd}",
        **fair_share_options(processes),
        "threads": THREADS,
        "graceful_timeout": 5,
        "keepalive": KEEP_ALIVE_SECONDS,
        "loglevel": "error",
        "logger_class": _SafeLogger,
        "control_socket_disable": True,
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> WSGIApplication:
            return discarding_unread_bodies(build_app())

    # The collector would otherwise touch, and so copy, every page that the processes share.
    gc.freeze()
    Server().run()
