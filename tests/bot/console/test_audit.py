import pytest
from sqlalchemy import delete, update
from sqlalchemy.exc import IntegrityError

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.reports.audit_log import AuditFilter, recorded_actions, search_audit_log
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.console.support import audited, sign_in, words


@pytest.mark.parametrize("change", [update(AuditEntry).values(actor="x"), delete(AuditEntry)])
def test_the_database_refuses_to_alter_an_entry(world, change):
    before = audited(world)
    assert before
    with pytest.raises(IntegrityError, match="append-only"), world.clinic.write() as tx:
        tx.session.execute(change)
    assert audited(world) == before


def test_it_shows_who_saw_whom_and_is_itself_audited(world, admin, clinician):
    clinician.get(f"/patients/{world.enrol()}")
    sign_in(world, "clinician", "wrong")
    admin.post(f"/users/{clinician.user_id}/deactivate")

    by_patient = admin.read("/audit?q=MRN-1")
    assert "clinician Patient viewed MRN-1" in by_patient
    assert "127.0.0.1" not in by_patient
    by_user = admin.read("/audit?q=Clinician")
    assert "clinician Sign-in failed 127.0.0.1" in by_user
    assert "admin User deactivated clinician" in by_user
    assert "Nothing matches" in admin.read("/audit?q=MRN-1&action=sign_in.failed&until=")
    assert len(audited(world, "audit_log.viewed")) == 3
    assert "until:" in words(admin.get("/audit?until=soon"))


def test_searches_page_newest_first_and_stop_at_a_day(world):
    for day in range(5):
        world.clock.advance(days=1)
        with world.clinic.write(COMMAND_LINE) as tx:
            tx.audit("day.noted", str(day))

    def days(**wanted):
        with world.clinic.read(COMMAND_LINE) as tx:
            wanted = AuditFilter(action="day.noted", limit=2, **wanted)
            page = search_audit_log(tx, wanted).page
            return "".join(entry.subject_id for entry in page.items), page.has_next

    for q in ("", "command line"):
        assert [days(q=q, page=n) for n in (1, 2, 3)] == [("43", True), ("21", True), ("0", False)]
        assert days(q=q, until="2027-01-06") == ("10", False)
        assert days(q=q, until="2026-01-01") == ("", False)
    with world.clinic.read(COMMAND_LINE) as tx:
        assert recorded_actions(tx) == ["audit_log.viewed", "day.noted", "team.created"]
