from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.reading import read_roster

CY, DI, ELSEWHERE = "+12025550145", "+12025550146", "+12025550147"
HEADER = "MRN,Name,Phone,Consented,Team,Programme,Surgery date,Time zone"


def roster(*lines):
    padded = [line + "," * (HEADER.count(",") - line.count(",")) for line in lines]
    return read_roster("\n".join([HEADER, *padded]).encode(), default_timezone="Eastern")


def load(world, *lines, confirm=(), overwrite=(), **defaults):
    decisions = Decisions(frozenset(confirm), frozenset(overwrite))
    with world.clinic.write(COMMAND_LINE) as tx:
        plan = plan_import(tx, roster(*lines), Defaults(**defaults), decisions)
        carry_out(tx, plan)
    return plan


def patient(world, external_id):
    [found] = world.rows(Patient, external_id=external_id)
    return found
