"""Giving a roster's rows the kept record's number, where they have that of a merged one."""

from dataclasses import replace
from typing import TypeVar

from betweenvisits.clinic.patients.record import present_record_numbers
from betweenvisits.clinic.rosters.importing.plan import Decisions, ImportPlan, Remark
from betweenvisits.clinic.rosters.reading import Roster, RosterRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.transaction import Transaction

Row = TypeVar("Row", bound=RosterRow)


def start_plan(tx: Transaction, roster: Roster, decisions: Decisions) -> ImportPlan:
    """An empty plan, whose copy of the roster has one row for each patient.

    Of a patient's rows, one that rules them out wins, and then the one with the kept number.
    """
    numbers = {row.external_id for rows in (roster.rows, roster.ruled_out) for row in rows}
    kept = present_record_numbers(tx, numbers | decisions.confirm | decisions.overwrite)
    plan = ImportPlan(
        replace(roster, problems=list(roster.problems), notes=list(roster.notes)),
        decisions=decisions,
    )
    if not kept:
        return plan
    plan.decisions = replace(
        decisions,
        confirm=frozenset(kept.get(each, each) for each in decisions.confirm),
        overwrite=frozenset(kept.get(each, each) for each in decisions.overwrite),
    )
    used: dict[str, int] = {}

    def renumbered(rows: list[Row]) -> list[Row]:
        chosen = []
        for row in rows:
            number = kept.get(row.external_id, row.external_id)
            if (used_row := used.setdefault(number, row.number)) != row.number:
                plan.unchanged += 1
                text = f"Not used, as a merge made this one patient with row {used_row}."
                plan.remarks.append(Remark(row, text))
                continue
            chosen.append(replace(row, external_id=number) if number != row.external_id else row)
            if number != row.external_id:
                text = f"{quoted(row.external_id)} was merged into {quoted(number)}, which is used."
                plan.remarks.append(Remark(row, text))
        return sorted(chosen, key=lambda row: row.number)

    plan.roster.ruled_out = renumbered(sorted(roster.ruled_out, key=lambda row: row.ground))
    plan.roster.rows = renumbered(sorted(roster.rows, key=lambda row: row.external_id in kept))
    return plan
