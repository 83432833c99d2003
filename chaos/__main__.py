"""Run both cases, each on a site of its own, and report."""

import signal
import sys
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from random import Random

import click

from chaos import cases
from chaos.checks import find_violations
from chaos.checks.waits import longest_waits
from chaos.habits import MOST_PATIENTS, draw_habits
from chaos.ledger import Record
from chaos.pace import CannotRun, Stopped, stopping
from chaos.site import temporary_site
from chaos.trial import Trial

FULL, SHORT = 500, 30
MOST_PATIENTS_IN_A_WIPE = 60
MOST_VIOLATIONS_SHOWN = 10


@click.command()
@click.option("--patients", type=click.IntRange(1, MOST_PATIENTS), help=f"[default: {FULL}]")
@click.option("--seed", default=1, show_default=True)
@click.option("--short", is_flag=True, help=f"{SHORT} patients and one storm of kills, for CI.")
def main(patients: int | None, seed: int, short: bool) -> None:
    """Inject faults into a throwaway installation, and check that nothing is lost."""
    patients = patients or (SHORT if short else FULL)
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())
    click.echo(f"Running {patients} synthetic patients with seed {seed}. This takes some minutes.")
    with ThreadPoolExecutor() as pool:
        runs = [
            pool.submit(_run, cases.kill_everything_in_turn, patients, 7, seed),
            pool.submit(_run, cases.wipe_redis, min(patients, MOST_PATIENTS_IN_A_WIPE), 3, seed),
        ]
    errors = [error for run in runs if (error := run.exception())]
    for error in errors:
        if isinstance(error, CannotRun):
            raise click.ClickException(str(error))
        if not isinstance(error, Stopped):
            raise error
    if errors:
        raise click.Abort
    sys.exit(not all(run.result() for run in runs))


def _run(case: Callable[[Trial], None], patients: int, stops_one_in: int, seed: int) -> bool:
    random = Random(f"{case.__name__} {seed}")
    try:
        with temporary_site() as site:
            trial = Trial(site, draw_habits(patients, stops_one_in, random), random)
            case(trial)
            record = trial.take_stock()
    except Exception:
        stopping.set()
        raise
    violations = find_violations(trial.ledger, record)
    lines = [f"\n{case.__name__.replace('_', ' ').capitalize()}", *_summary(trial, record)]
    for promise, broken in violations.items():
        lines.append(f"  FAILED  {promise}: {len(broken)}" if broken else f"  ok      {promise}")
        lines += [f"            {violation}" for violation in broken[:MOST_VIOLATIONS_SHOWN]]
    click.echo("\n".join(lines))
    return not any(violations.values())


def _summary(trial: Trial, record: Record) -> list[str]:
    ledger, charts = trial.ledger, record.charts.values()
    surveys = [survey for chart in charts for survey in chart.surveys]
    seen = {
        "patients": len(ledger.stories),
        "texts in": sum(len(story.written) for story in ledger.stories),
        "texts out": len(ledger.attempts),
        "answers": sum(len(survey.answers) for survey in surveys),
        "surveys scored": sum(bool(survey.scores) for survey in surveys),
        "alerts": sum(len(chart.alerts) for chart in charts),
        "opt-outs": sum(chart.opted_out for chart in charts),
    }
    kills = Counter(f"kills of {part}" for outage in ledger.outages for part in outage.parts)
    injected = sorted((kills + trial.carrier.injected).items())
    waits = longest_waits(ledger, record)
    return [
        "  Seen: " + ", ".join(f"{count} {name}" for name, count in seen.items()),
        "  Injected: " + ", ".join(f"{count} {name}" for name, count in injected),
        "  Longest wait: " + ", ".join(f"{wait:.0f} s {name}" for name, wait in waits.items()),
    ]


main()
