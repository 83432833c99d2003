"""The `demo` command."""

import logging
import os
import secrets
import signal
import socket
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from betweenvisits.bot.running.everything import run_everything
from betweenvisits.bot.running.listening import listen
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clock import utc_now
from betweenvisits.demo.sample_clinic import create_sample_clinic
from betweenvisits.workers.logs import configure_logging

LOOPBACK = "127.0.0.1"


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
def demo(port: int) -> None:
    """Try a sample clinic and a simulated phone. Needs no account, and keeps nothing."""
    configure_logging(logging.WARNING)
    # Until the supervisor takes over, a stop must still unwind, and so remove the folder.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with listen(LOOPBACK, port) as listener, TemporaryDirectory(prefix="bv-demo-") as folder:
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}"
        _replace_settings(Path(folder), address)
        settings = Settings.load(_env_file=None)
        click.echo("Making a sample clinic, which takes a few seconds.", err=True)
        create_sample_clinic(settings, utc_now())
        ready = f"The demo is running. Ctrl-C stops it. Open {address}"
        # The children run in the empty folder, where there is no .env to read.
        run_everything(settings, listener, lambda: click.echo(ready), folder=Path(folder))


def _replace_settings(folder: Path, address: str) -> None:
    """Replace the environment's settings, so that no real account or data reaches the demo."""
    for name in list(os.environ):
        if name.upper().startswith(("BV_", "TWILIO_")):
            del os.environ[name]
    with socket.create_server((LOOPBACK, 0)) as probe:
        stand_in_port = probe.getsockname()[1]
    os.environ.update(
        TWILIO_ACCOUNT_SID="AC" + "0" * 32,
        TWILIO_AUTH_TOKEN=secrets.token_hex(16),
        TWILIO_FROM_NUMBER="+12025550100",
        BV_TWILIO_API_URL=f"http://{LOOPBACK}:{stand_in_port}",
        BV_DEMO="true",
        BV_PUBLIC_URL=address,
        BV_DATA_DIR=str(folder),
        BV_TEXTING_HOURS="00:00-24:00",
        BV_MIN_REPLY_SECONDS="0",
        BV_SEND_RATE="100",
    )
