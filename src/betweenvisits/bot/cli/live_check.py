"""The prompts and output of `twilio check-live`. Its steps are in `workers.live_check`."""

import textwrap
from contextlib import closing
from datetime import timedelta
from functools import partial

import click

from betweenvisits.bot.cli.findings import MARGIN, fail_if_any, show_finding
from betweenvisits.workers.doctor.findings import Finding
from betweenvisits.workers.live_check.guide import LiveCheck
from betweenvisits.workers.services import Services

WIDTH = 100


class Terminal:
    def tell(self, words: str) -> None:
        click.echo(f"\n{click.style(_wrapped(words), bold=True)}")

    def ask_how_many(self, question: str) -> int:
        return int(click.prompt(question, type=click.IntRange(0, 9)))


def guide_through_check(services: Services, phone: str, wait: int) -> None:
    check = LiveCheck(services, phone, timedelta(seconds=wait))
    click.echo(_wrapped(check.plan()))
    click.confirm("Is that phone in your hand, and shall we start?", abort=True)
    found: list[tuple[str, Finding]] = []
    try:
        with closing(check.run(Terminal())) as sections:
            for subject, findings in sections:
                found += ((subject, finding) for finding in findings)
    finally:
        # After Ctrl-C too: what was found so far still holds.
        if opted_out := check.opt_out_finding():
            found.append(("Your phone", opted_out))
        click.echo("\nThe check is over. Send no more answers: staff would have to read them.\n")
        for subject, finding in found:
            show_finding(subject, finding, partial(_wrapped, width=WIDTH - len(MARGIN)))
    fail_if_any(sum(finding.verdict == "failed" for _, finding in found))


def _wrapped(text: str, width: int = WIDTH) -> str:
    return "\n".join(
        textwrap.fill(line, width, break_on_hyphens=False) for line in text.splitlines()
    )
