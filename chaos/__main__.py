"""Run the cases side by side, each on a site of its own, and report."""

import signal
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from random import Random

import click

from chaos.cases import Case, all_cases
from chaos.checks import find_violations
from chaos.checks.waits import longest_waits
from chaos.habits import MOST_PATIENTS
from chaos.ledger import TAKEN_BACK, Record
from chaos.pace import CannotRun, Stopped, stopping
from chaos.site import temporary_site
from chaos.trial import Trial

FULL, SHORT = 500, 30
MOST_VIOLATIONS_SHOWN = 10
FAULTS = [fault.__name__ for case in all_cases(1, True, 0) for fault in case.faults]


@click.command()
@click.option("--patients", type=click.IntRange(1, MOST_PATIENTS), help=f"[default: {FULL}]")
@click.option("--seed", default=1, show_default=True)
@click.option("--short", is_flag=True, help=f"{SHORT} patients and one storm of kills, for CI.")
@click.option("--only", type=click.Choice(FAULTS), multiple=True, help="Inject just this fault.")
def main(patients: int | None, seed: int, short: bool, only: tuple[str, ...]) -> None:
    """Inject faults into a throwaway installation, and check that nothing is lost."""
    patients = patients or (SHORT if short else FULL)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())
    cases = [
        replace(case, faults=faults)
        for case in all_cases(patients, short, seed)
        if (faults := tuple(each for each in case.faults if each.__name__ in (only or FAULTS)))
    ]
    everyone = sum(len(case.patients) for case in cases)
    click.echo(f"Running {everyone} synthetic patients with seed {seed}. This takes some minutes.")
    with ThreadPoolExecutor(len(cases)) as pool:
        runs = [pool.submit(_run, case, short, seed) for case in cases]
    errors = [error for run in runs if (error := run.exception())]
    for error in errors:
        if isinstance(error, CannotRun):
            raise click.ClickException(str(error))
        if not isinstance(error, Stopped):
            raise error
    if errors:
        raise click.Abort
    sys.exit(not all(run.result() for run in runs))


def _run(case: Case, is_short: bool, seed: int) -> bool:
    try:
        with temporary_site(case.send_rate) as site:
            trial = Trial(site, case.patients, Random(f"{case.title} {seed}"), is_short)
            faults = [fault(trial) for fault in case.faults]
            for fault in faults:
                next(fault)
            trial.open_clinic()
            with (
                trial.patients_arriving(case.arriving_for),
                ThreadPoolExecutor(len(faults)) as pool,
            ):
                # Each runs on to its end, beside the others.
                list(pool.map(list, faults))
            record = trial.take_stock()
    except Exception:
        stopping.set()
        raise
    violations = find_violations(trial.ledger, record)
    lines = [f"\n{case.title}", *_summary(case, trial, record)]
    for promise, broken in violations.items():
        lines.append(f"  FAILED  {promise}: {len(broken)}" if broken else f"  ok      {promise}")
        lines += [f"            {violation}" for violation in broken[:MOST_VIOLATIONS_SHOWN]]
    click.echo("\n".join(lines))
    return not any(violations.values())


def _summary(case: Case, trial: Trial, record: Record) -> list[str]:
    ledger, charts = trial.ledger, record.charts.values()
    surveys = [survey for chart in charts for survey in chart.surveys]
    seen = {
        "patients": len(ledger.stories),
        "texts in": sum(len(story.written) for story in ledger.stories),
        "texts out": len(ledger.attempts),
        "answers": sum(len(survey.answers) for survey in surveys),
        "surveys scored": sum(bool(survey.scores) for survey in surveys),
        "questions taken back": sum(bool(TAKEN_BACK.search(each.body)) for each in ledger.attempts),
        "alerts": sum(len(chart.alerts) for chart in charts),
        "opt-outs": sum(chart.opted_out for chart in charts),
    }
    kills = Counter(f"kills of {part}" for outage in ledger.outages for part in outage.parts)
    injected = sorted((kills + trial.carrier.injected).items())
    faults = [fault.__name__ for fault in case.faults]
    waits = longest_waits(ledger, record)
    return [
        "  Seen: " + ", ".join(f"{count} {name}" for name, count in seen.items()),
        "  Injected: " + ", ".join([*faults, *(f"{count} {name}" for name, count in injected)]),
        "  Longest wait: " + ", ".join(f"{wait:.0f} s {name}" for name, wait in waits.items()),
    ]


main()
