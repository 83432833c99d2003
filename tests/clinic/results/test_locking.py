"""Work on a record waits for a survey that is being scored before it locks anything else."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select, text

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.results.recheck_sending import advance_recheck
from betweenvisits.clinic.surveys.record import Survey
from tests.clinic.entering.test_by_hand import enter
from tests.clinic.privacy.support import erase
from tests.clinic.programmes.support import do
from tests.clinic.results.test_rechecks import Case, merge_away
from tests.servers import ON_POSTGRES

WORK = {
    "enter": lambda world, case: enter(world, case.patient, (1, 1, 1, 1)),
    "void": lambda world, case: world.post(f"/surveys/{case.earlier}/void", reason="Not hers."),
    "alert now": lambda world, case: world.post(f"/rechecks/{case.first}/alert"),
    "advance": lambda world, case: do(world, advance_recheck, case.first),
    "merge": lambda world, case: merge_away(world, case.patient),
    "erase": lambda world, case: erase(world, case.patient),
}


@pytest.mark.skipif(not ON_POSTGRES, reason="SQLite has one writer")
@pytest.mark.parametrize("name", WORK)
def test_a_survey_is_locked_before_its_patient(world, name):
    case = Case(world)
    with ThreadPoolExecutor(1) as pool, world.clinic.write() as tx:
        tx.session.get(Survey, case.first, with_for_update=True)
        other = pool.submit(WORK[name], world, case)
        while not tx.session.scalar(text("SELECT count(*) FROM pg_locks WHERE NOT granted")):
            assert not other.done()
            time.sleep(0.01)
        for column, row_id in ((Patient.id, case.patient), (Schedule.id, case.schedule)):
            free = select(column).where(column == row_id)
            assert tx.session.scalar(free.with_for_update(key_share=True, skip_locked=True))
    other.result()
