import click

from betweenvisits.workers.checks.checkup import run_checks

_COLOURS = {"ok": "green", "warning": "yellow", "failed": "red", "skipped": None}
_MARGIN = " " * 23


@click.command()
def doctor() -> None:
    """Check a running clinic, and say how to fix what is wrong. Exits with 1 if anything is."""
    failures = 0
    for subject, findings in run_checks():
        for finding in findings:
            verdict = click.style(f"{finding.verdict:<8}", fg=_COLOURS[finding.verdict])
            lines = [*finding.words.splitlines(), *([f"Fix: {finding.fix}"] if finding.fix else [])]
            click.echo(f"{verdict} {subject:<13} " + f"\n{_MARGIN}".join(lines))
            failures += finding.verdict == "failed"
    if failures:
        raise click.ClickException(f"{failures} {'check' if failures == 1 else 'checks'} failed.")
