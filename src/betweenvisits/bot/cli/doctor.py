"""The `doctor` command. Its checks are in `workers.doctor`."""

import click

from betweenvisits.bot.cli.findings import fail_if_any, show_finding
from betweenvisits.workers.doctor.checkup import run_checks


@click.command()
def doctor() -> None:
    """Check a running clinic, and say how to fix what is wrong. Exits with 1 if anything is."""
    failures = 0
    for subject, findings in run_checks():
        for finding in findings:
            show_finding(subject, finding)
            failures += finding.verdict == "failed"
    fail_if_any(failures)
