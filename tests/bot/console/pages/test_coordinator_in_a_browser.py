from datetime import date

from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.patients.record import Patient
from tests.clinic.programmes.support import AFTER_SURGERY, make_programme
from tests.clinic.reports.test_cohorts import fill
from tests.clinic.reports.test_patient_list import raise_alert
from tests.clinic.results.support import add_result, add_team


def test_a_coordinator_reads_a_programme_and_finds_who_is_worst(world, browse):
    programme_id = make_programme(world, AFTER_SURGERY)
    fill(world, programme_id, 20, [world.team_id, add_team(world)])
    worst = world.enrol("Zofia Wojciechowska-Lee")
    with world.clinic.write() as tx:
        tx.session.get(Patient, worst).date_of_birth = date(1956, 3, 25)
    add_result(world, worst, 1, 7)
    add_result(world, worst, 5)
    raise_alert(world, worst, AlertKind.DECLINE)
    raise_alert(world, worst, AlertKind.URGENT_TEXT)
    add_result(world, world.enrol("Al Berg", consented=False), 3, 2, "mdhaq")
    tab = browse(world, "coordinator")

    page = tab.visit(f"/programmes/{programme_id}")
    assert "By weeks from surgery" in page.locator("figcaption").inner_text()
    tab.check("programme")
    page.get_by_label("Chart").select_option("month")
    page.get_by_role("button", name="Show").click()
    for summary in page.locator(".figures summary").all():
        summary.click()
    assert "Dec 2026" in page.get_by_role("region", name="The cohort's scores").inner_text()
    tab.check("programme-tables")

    tab.visit("/patients")
    tab.check("patient-list")
    page.get_by_role("link", name="Sort by Score").click()
    assert "Zofia" in page.locator("tbody tr").first.inner_text()
    assert "Al Berg" in " ".join(page.locator("tbody tr").all_inner_texts()[-6:])
    tab.check("patient-list-sorted")
    page.get_by_role("searchbox").fill("3/25/1956")
    page.keyboard.press("Enter")
    page.wait_for_url("**q=*")
    assert page.locator("tbody tr").count() == 1
    assert "Score" in page.locator("[aria-sort=ascending]").inner_text()
