"""Printing the findings of `doctor` and `twilio check-live`."""

from collections.abc import Callable

import click

from betweenvisits.workers.doctor.findings import Finding

MARGIN = " " * 23
_COLOURS = {"ok": "green", "warning": "yellow", "failed": "red", "skipped": None}


def show_finding(subject: str, finding: Finding, wrap: Callable[[str], str] = str) -> None:
    verdict = click.style(f"{finding.verdict:<8}", fg=_COLOURS[finding.verdict])
    lines = wrap(finding.words).splitlines()
    if finding.fix:
        lines += wrap(f"Fix: {finding.fix}").splitlines()
    click.echo(f"{verdict} {subject:<13} " + f"\n{MARGIN}".join(lines))


def fail_if_any(failures: int) -> None:
    if failures:
        raise click.ClickException(f"{failures} {'check' if failures == 1 else 'checks'} failed.")
