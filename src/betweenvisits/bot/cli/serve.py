"""The `serve` command, and `web` and `worker` for sites that run the two separately."""

import logging
import os

import click

from betweenvisits.bot.running.everything import prepare_clinic, run_everything
from betweenvisits.bot.running.listening import listen
from betweenvisits.bot.running.web_server import default_process_count, run_web_server
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.workers import redis_connection
from betweenvisits.workers.health import starting
from betweenvisits.workers.logs import configure_logging

host_option = click.option("--host", default="127.0.0.1", show_default=True)
port_option = click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)


@click.command()
@host_option
@port_option
def serve(host: str, port: int) -> None:
    """Run everything: the web server, the workers, and embedded storage unless URLs are set."""
    settings = Settings.load()
    configure_logging()
    with listen(host, port) as listener:
        ready = f"Between Visits is listening on {host} port {listener.getsockname()[1]}."
        run_everything(settings, listener, on_ready=lambda: click.echo(ready))


@click.command()
@host_option
@port_option
@click.option("--listening-fd", type=int, hidden=True)
def web(host: str, port: int, listening_fd: int | None) -> None:
    """Run the web server alone."""
    from betweenvisits.bot.app import create_app
    from betweenvisits.workers.services import Services

    settings = _start_role()
    if listening_fd is None:
        redis_connection.require_reachable(settings)
        listening_fd = listen(host, port).detach()

    if settings.demo:
        from betweenvisits.demo.app import create_demo_app

        # The demo's stand-in for Twilio lives in the web process, so there can be only one.
        run_web_server(lambda: create_demo_app(Services(settings)), listening_fd, 1)
    else:
        # Built before the fork, so that the processes share its memory, but no connection.
        services = Services(settings)
        app = create_app(services)
        services.close()
        run_web_server(lambda: app, listening_fd, default_process_count())


@click.command()
def worker() -> None:
    """Run a worker alone: it records, sends, scores, alerts and keeps the clock."""
    starting.announce_worker(Settings.load())  # Before the imports, which take a while.
    from betweenvisits.workers.runner import run_worker
    from betweenvisits.workers.services import Services

    settings = _start_role()
    redis_connection.require_reachable(settings)
    services = Services(settings)
    for problem in services.clinic.library.problems():
        logging.getLogger(__name__).warning("Not in use: %s", problem)
    run_worker(services)


def _start_role() -> Settings:
    settings = Settings.load()
    configure_logging(logging.WARNING if settings.demo else logging.INFO)
    os.umask(0o077)
    prepare_clinic(settings)
    return settings
