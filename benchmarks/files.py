"""Scoring a file of answers and importing a roster, at two sizes."""

import random
from collections.abc import Iterator

from openpyxl import Workbook

from benchmarks import patients
from benchmarks.commands import Finished, run_command
from benchmarks.figures import Figure, require
from benchmarks.site import Site
from betweenvisits.clinic.programmes.tables import Schedule

SMALL, LARGE = 10_000, 100_000
# Ten times the rows, and a tenth more for noise.
LINEAR = 11


def measure() -> Iterator[Figure]:
    for name, run in (("`score`, RAND-36", _score), ("`patients import`", _import)):
        small, large = run(SMALL), run(LARGE)
        yield Figure(f"{name}, {SMALL:,} rows", small.seconds, "s")
        yield Figure(f"{name}, {LARGE:,} rows", large.seconds, "s")
        yield Figure(f"{name}, growth", large.seconds / small.seconds, "times", under=LINEAR)
        yield Figure(f"{name}, peak memory", large.peak_mb, "MB")
        yield Figure(f"{name}, progress shown", large.progress_steps, "steps", at_least=10)
    checked = _check_workbook(LARGE)
    yield Figure(f"`patients check`, {LARGE:,} rows of xlsx", checked.seconds, "s")
    yield Figure("`patients check`, peak memory", checked.peak_mb, "MB")


def _score(rows: int) -> Finished:
    """Answers at random are the worst case, since few patterns repeat."""
    with Site() as site:
        items, chance = site.clinic.library.get("rand36").items, random.Random(0)
        columns = [
            [item.id, *chance.choices([f"{option.value:g}" for option in item.options], k=rows)]
            for item in items
        ]
        file = site.folder / "answers.csv"
        file.write_text("".join(",".join(row) + "\n" for row in zip(*columns, strict=True)))
        finished = run_command(site, "score", "rand36", file)
    require(finished.lines == rows + 1, f"`score` printed {finished.lines:,} lines.")
    return finished


def _import(rows: int) -> Finished:
    with Site() as site:
        patients.add_team(site, "Imported")
        programme_id = patients.add_programme(site)
        file = site.folder / "roster.csv"
        file.write_bytes(patients.roster_csv(range(rows)))
        finished = run_command(site, "patients", "import", file, "--programme", programme_id)
        require(site.count(Schedule) == rows, "Not every patient joined the programme.")
    return finished


def _check_workbook(rows: int) -> Finished:
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in patients.roster_rows(range(rows)):
        sheet.append(row)
    with Site() as site:
        workbook.save(site.folder / "roster.xlsx")
        return run_command(site, "patients", "check", "roster.xlsx")
