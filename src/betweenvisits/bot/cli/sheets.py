"""What `score` and `replay` share: the --numbers option, and printing notes and progress."""

from collections.abc import Iterable, Iterator
from typing import TypeVar, get_args

import click

from betweenvisits.bot.cli.output import tell, with_progress
from betweenvisits.clinic.answer_sheets import Numbers
from betweenvisits.clinic.answer_sheets.reporter import Reporter

T = TypeVar("T")

numbers_option = click.option(
    "--numbers",
    type=click.Choice(get_args(Numbers)),
    help="What a number in FILE is: the value printed on the form (the default), the option's "
    "position from 1, or its points after recoding.",
)


class TerminalReporter(Reporter):
    def note(self, text: str) -> None:
        tell([text])

    def with_progress(self, label: str, items: Iterable[T], expected_count: int) -> Iterator[T]:
        return with_progress(label, items, expected_count)
