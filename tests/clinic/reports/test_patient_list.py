from datetime import date
from urllib.parse import urlencode

import pytest

from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import AlertKind, AlertStatus
from betweenvisits.clinic.patients import ranking
from betweenvisits.clinic.patients.record import Patient
from tests.bot.console.support import Staff, audited
from tests.clinic.results.support import add_result, add_team

T_SCORE = "promis-pf/t"


@pytest.fixture(params=["few patients", "many patients"])
def ids(request, world, monkeypatch):
    """On both forms, a higher choice is worse. Only on RAPID3 is a higher score worse."""
    if request.param == "many patients":
        monkeypatch.setattr(ranking, "MOST_SORTED", 0)
        monkeypatch.setattr(ranking, "TOP_OF_RANKING", 2)
    hands = add_team(world)
    ids = {
        name: world.enrol(
            name, f"+1202555011{n}", team_id=hands if name == "Dee" else world.team_id
        )
        for n, name in enumerate(["Ana", "Ben", "Cy", "Dee", "Eve", "Fay", "Gus"])
    }
    for name, history in {"Ana": (4, 2), "Ben": (1, 3), "Cy": (5,), "Dee": (1, 1)}.items():
        for week, choice in enumerate(history):
            add_result(world, ids[name], choice, days_ago=14 - 7 * week)
    for name, history in {"Eve": (4, 1), "Gus": (1, 4)}.items():
        for week, choice in enumerate(history):
            add_result(world, ids[name], choice, 14 - 7 * week, "mdhaq")
    return ids


def rows(world, **query):
    return world.get(f"/patients?{urlencode(query)}")["data"]


def names(world, **query):
    return " ".join(row["name"] for row in rows(world, **query))


def raise_alert(world, patient_id, kind, status=AlertStatus.OPEN):
    with world.clinic.write() as tx:
        open_alert(
            tx, kind, "A reason.", patient=tx.session.get(Patient, patient_id)
        ).status = status


def test_a_sort_ranks_one_metric_worst_first_and_loses_nobody(world, ids):
    assert names(world, sort="score") == "Cy Ben Ana Dee Eve Fay Gus"
    assert names(world, sort="score", best_first=True) == "Dee Ana Ben Cy Eve Fay Gus"
    assert names(world, sort="change") == "Ben Dee Ana Cy Eve Fay Gus"
    assert [row["latest_score"] for row in rows(world, sort="score")[4:]] == [None] * 3

    rapid3 = rows(world, q="gus")[0]["latest_score"]
    assert (rapid3["scale"], rapid3["verdict"], rapid3["change"] > 0) == (
        "rapid3",
        "worsened",
        True,
    )
    for sort in ("score", "change"):
        assert names(world, sort=sort, metric=rapid3["metric"]) == "Gus Eve Ana Ben Cy Dee Fay"

    for limit in (1, 2, 3, 4):
        pages = [names(world, sort="score", limit=limit, page=page) for page in range(1, 9)]
        assert " ".join(pages).split() == names(world, sort="score").split()
    assert world.get("/patients?sort=score&limit=4")["next_page"] == 2
    assert world.get("/patients?sort=score&limit=7")["next_page"] is None


def test_a_sort_keeps_to_the_search_the_filters_and_the_teams(world, ids):
    world.post(f"/patients/{ids['Cy']}/discharge")
    assert names(world, sort="score", metric=T_SCORE, q="e") == "Ben Dee Eve"
    assert (
        names(world, sort="score", team_id=world.team_id, metric=T_SCORE) == "Ben Ana Eve Fay Gus"
    )
    assert names(world, sort="score", standing="discharged") == "Cy"
    page = Staff(world, "clinician").read(f"/patients?sort=change&metric={T_SCORE}")
    assert "Dee" not in page
    assert page.count("None on this scale") == 3
    assert page.index("Ben") < page.index("Worse") < page.index("Ana") < page.index("Better")
    assert audited(world, "patients.listed")[-1] == ("clinician", "patients.listed")


def test_urgent_alerts_sort_first_and_resolved_ones_do_not_count(world, ids):
    with world.clinic.write() as tx:
        open_alert(tx, AlertKind.URGENT_TEXT, "From a stranger.", phone="+12025550177")
    raise_alert(world, ids["Gus"], AlertKind.URGENT_TEXT)
    raise_alert(world, ids["Fay"], AlertKind.DECLINE)
    raise_alert(world, ids["Fay"], AlertKind.NEEDS_HELP, AlertStatus.ACKNOWLEDGED)
    raise_alert(world, ids["Ben"], AlertKind.DECLINE)
    raise_alert(world, ids["Cy"], AlertKind.URGENT_TEXT, AlertStatus.RESOLVED)
    found = [
        (r["name"], r["open_alerts"], r["has_urgent_alert"]) for r in rows(world, sort="alerts")
    ]
    assert found[:3] == [("Gus", 1, True), ("Fay", 2, False), ("Ben", 1, False)]
    assert found[3:] == [(name, 0, False) for name in ("Ana", "Cy", "Dee", "Eve")]


def test_a_row_shows_the_newest_surveys_leading_score_and_its_change(world):
    ana = world.enrol()
    assert names(world, sort="score") == "Ana Ruiz"
    add_result(world, ana, 1, 30, "mdhaq")
    before = world.survey(add_result(world, ana, 2, 14))
    checked = add_result(world, ana, 4, 1)
    recheck = world.survey(add_result(world, ana, 4, recheck_of=checked))

    [row] = rows(world, external_id="MRN-1")
    was, now = (survey["scores"]["t"]["value"] for survey in (before, recheck))
    score = row["latest_score"]
    assert (score["metric"], score["value"], score["verdict"]) == (T_SCORE, now, "worsened")
    assert score["change"] == pytest.approx(now - was)
    assert score["previous_at"] == "2026-12-21T15:00:00+00:00"

    refused = world.api("GET", "/patients?metric=height")
    assert (refused.status_code, "no patient has a score" in refused.text) == (422, True)


def test_a_search_finds_a_date_of_birth_however_it_is_written(world):
    born = {"Ana Ruiz": date(1956, 3, 4), "Ben Ito": date(1956, 3, 4), "Cy Oh": date(1956, 4, 25)}
    for name, day in born.items():
        patient_id = world.enrol(name)
        with world.clinic.write() as tx:
            tx.session.get(Patient, patient_id).date_of_birth = day
    for search in ("1956-03-04", "3/4/1956", "04.03.1956", "3/4/56", "Mar 4, 1956", "19560304"):
        assert names(world, q=search) == "Ana Ruiz Ben Ito", search
    for search in ("ruiz 3/4/1956", "4 march 1956 ana"):
        assert names(world, q=search) == "Ana Ruiz", search
    assert names(world, q="25/4/56") == "Cy Oh"
    for search in ("3/4/2056", "2/30/1956", "2/29/00", "oh 3/4/1956"):
        assert names(world, q=search) == "", search
    assert "born Apr 25, 1956" in Staff(world).read("/patients")


def test_a_merged_records_number_finds_the_record_that_was_kept(world):
    kept, duplicate = world.enrol(), world.enrol(external_id="OLD-7")
    world.post(f"/patients/{kept}/merge", duplicate_id=duplicate)
    assert [row["id"] for row in rows(world, q="OLD-7")] == [kept]
