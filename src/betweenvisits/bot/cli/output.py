"""What commands print: CSV to standard output, notes and progress to standard error."""

import csv
import io
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from tempfile import SpooledTemporaryFile
from typing import TypeVar

import click

T = TypeVar("T")

OUTPUT_HELD_IN_MEMORY = 8_000_000


def tell(notes: Iterable[object]) -> None:
    """Print each note to standard error."""
    for note in notes:
        click.echo(note, err=True)


@contextmanager
def csv_output() -> Iterator[Callable[[Iterable[str]], object]]:
    """Collect CSV rows, and print them only if the block succeeds, so no result is partial."""
    with SpooledTemporaryFile(OUTPUT_HELD_IN_MEMORY) as held:
        text = io.TextIOWrapper(held, encoding="utf-8", newline="")
        yield csv.writer(text, lineterminator="\n").writerow
        text.flush()
        held.seek(0)
        shutil.copyfileobj(held, sys.stdout.buffer)
        sys.stdout.buffer.flush()


@contextmanager
def progress(label: str) -> Iterator[Callable[[float], None]]:
    """Show a progress bar on a terminal. Call what it yields with the share that is done."""
    hidden = not sys.stderr.isatty()
    with click.progressbar(length=100, label=label, file=sys.stderr, hidden=hidden) as bar:
        yield lambda share_done: bar.update(int(share_done * 100) - bar.pos)


def with_progress(label: str, items: Iterable[T], expected_count: int) -> Iterator[T]:
    with progress(label) as report:
        for done, item in enumerate(items):
            if done % 100 == 0:
                report(done / max(expected_count, done + 1))
            yield item
        report(1)
