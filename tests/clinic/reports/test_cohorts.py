import random
from collections import Counter, defaultdict
from datetime import date, timedelta
from statistics import mean, stdev
from urllib.parse import urlencode

import pytest

from betweenvisits.clinic.reports.cohorts import stored
from betweenvisits.clinic.reports.cohorts.stored import (
    StoredTallies,
    TallyKeeper,
    count_large_programmes,
)
from tests.bot.console.support import Staff, audited
from tests.clinic.programmes.support import AFTER_SURGERY, WEEKLY, go_to, join, make_programme
from tests.clinic.results.support import add_result, add_team
from tests.world import ANA, BEN

TODAY = date(2027, 1, 4)


def figures(world, programme_id, **query):
    return world.get(f"/programmes/{programme_id}/figures?{urlencode(query)}")


def fill(world, programme_id, patients, team_ids):
    """Returns each patient's date of surgery, and their surveys' days and ids, oldest first."""
    chance, cohort = random.Random(14), []
    for n in range(patients):
        patient_id = world.enrol(
            f"Patient {n}", f"+120255501{n + 10}", team_id=chance.choice(team_ids)
        )
        since_surgery = chance.randrange(40, 84)
        join(world, programme_id, patient_id, anchor_date=TODAY - timedelta(since_surgery))
        surveys = []
        for ago in sorted(chance.sample(range(since_surgery + 14), chance.randrange(8)))[::-1]:
            choices, source = (
                chance.choices("12345", k=4),
                chance.choice(["text", "paper", "import"]),
            )
            survey_id = add_result(world, patient_id, choices, ago, source=source)
            surveys.append((TODAY - timedelta(ago), survey_id))
        cohort.append((TODAY - timedelta(since_surgery), surveys))
    return cohort


def test_scores_agree_with_a_plain_calculation(world):
    programme_id = make_programme(world, AFTER_SURGERY)
    cohort = fill(world, programme_id, 12, [world.team_id, add_team(world)])
    values = {
        s: world.get(f"/surveys/{s}")["scores"]["t"]["value"] for _, its in cohort for _, s in its
    }
    places = {
        "anchor": lambda day, surgery: (day - surgery).days // 7,
        "week": lambda day, _: str(date.fromisocalendar(*day.isocalendar()[:2], 1)),
        "month": lambda day, _: str(day.replace(day=1)),
        "latest": lambda day, _: 0,
    }
    for by, place in places.items():
        points = defaultdict(dict)
        for patient, (surgery, surveys) in enumerate(cohort):
            for n, (day, survey_id) in enumerate(surveys):
                change = round(values[survey_id] - values[surveys[0][1]], 6)
                verdict = "improved" if change >= 5 else "worsened" if change <= -5 else "same"
                points[place(day, surgery)][patient] = values[survey_id], n and verdict
        scores = figures(world, programme_id, **{"by": by} if by != "latest" else {})["scores"]
        shown = scores["points"] if by != "latest" else [scores["latest"] | {"week": 0}]
        assert [each.get("starts_on") or each["week"] for each in shown] == sorted(points)
        for found, (_, point) in zip(shown, sorted(points.items()), strict=True):
            numbers, verdicts = zip(*point.values(), strict=True)
            expected = {
                "patients": len(point),
                "mean": mean(numbers),
                "standard_deviation": stdev(numbers) if len(point) > 1 else None,
                **{name: Counter(verdicts)[name] for name in ("improved", "worsened", "same")},
            }
            assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-5)
    assert scores["by"] == "anchor"


def test_response_and_alerts_follow_what_happened_by_text(world):
    programme_id = make_programme(world, WEEKLY, misses_to_alert=2)
    ana, ben = world.enrol(), world.enrol("Ben Ito", BEN)
    for patient_id in (ana, ben):
        join(world, programme_id, patient_id, starts_on=date(2027, 1, 5))
    for day, replies in {
        "01-05": ("1111", "11"),
        "01-12": ("5555", ""),
        "01-19": ("5555", ""),
    }.items():
        go_to(world, f"{day} 09:00")
        for phone, digits in zip((ANA, BEN), replies, strict=True):
            for digit in digits:
                world.text(digit, phone)
        world.wait(minutes=5)
        world.wait(days=3)
        world.wait(minutes=2)
    go_to(world, "01-26 09:00")
    add_result(world, ben, 2, source="phone")
    add_result(world, ben, 2, 400, source="import")

    found = figures(world, programme_id)
    assert sorted(alert["kind"] for alert in world.alerts()) == ["decline", "missed_surveys"]
    assert found["activity"] == {
        "completed": 3,
        "partly_answered": 1,
        "unanswered": 2,
        "open": 2,
        "response_rate": 0.5,
        "entered_by_staff": 1,
        "alerts": 2,
        "alerts_from_scores": 1,
        "alerts_per_100_surveys": pytest.approx(200 / 9),
    }
    assert world.get("/overview")["responses"]["completed"] == 3
    assert found["alerts_per_week"] == pytest.approx(2 / (23 / 7))
    assert [(week["starts_on"], week["alerts"]) for week in found["weeks"]] == [
        ("2027-01-04", 0),
        ("2027-01-11", 1),
        ("2027-01-18", 1),
        ("2027-01-25", 0),
    ]
    lately = figures(world, programme_id, weeks=2)
    assert (lately["activity"]["completed"], lately["alerts_per_week"]) == (1, 1 / (9 / 7))
    assert (found["scores"]["by"], found["can_lag"]) == ("month", False)


def test_every_questionnaire_of_a_sending_counts_as_sent(world):
    programme_id = make_programme(world, WEEKLY, instruments=["promis-pf-4a", "promis-pf-6b"])
    join(world, programme_id, world.enrol(), starts_on=date(2027, 1, 5))
    go_to(world, "01-05 09:00")
    for _ in range(10):
        world.text("2")
        world.work()
    world.wait(minutes=5)
    found = figures(world, programme_id)
    assert (found["activity"]["completed"], found["scores"]["latest"]["patients"]) == (2, 1)


def test_only_the_programmes_own_surveys_count_and_each_once(world):
    knees, hips = make_programme(world, WEEKLY), make_programme(world, WEEKLY, name="Hips")
    ana = world.enrol()
    own, other = (f"{join(world, each, ana)}/promis-pf-4a" for each in (knees, hips))
    add_result(world, ana, 1, 21, series=own)
    checked = add_result(world, ana, 3, 8, series=own)
    add_result(world, ana, 1, 7, series=own, recheck_of=checked)
    add_result(world, ana, 5, 2, series=other)
    add_result(world, ana, 1, 1, "mdhaq")
    add_result(world, world.enrol("Ben Ito", BEN), 1)
    world.post(f"/surveys/{add_result(world, ana, 1, series=own)}/void", reason="Not hers")
    found = figures(world, knees)
    assert found["activity"]["completed"] == 2
    assert [point["starts_on"] for point in found["scores"]["points"]] == [
        "2026-12-14",
        "2026-12-21",
    ]
    assert found["scores"]["latest"]["worsened"] == 1
    assert figures(world, hips)["activity"]["completed"] == 1
    assert figures(world, knees, metric="height")["scores"] is None


def test_a_rise_is_worse_on_a_scale_where_higher_is_worse(world):
    programme_id, ana = make_programme(world, WEEKLY, instruments=["mdhaq"]), world.enrol()
    join(world, programme_id, ana)
    add_result(world, ana, 1, 7, "mdhaq")
    add_result(world, ana, 4, 0, "mdhaq")
    scores = figures(world, programme_id)["scores"]
    assert (scores["measure"]["title"], scores["measure"]["meaningful_change"]) == (
        "RAPID3 (mdhaq)",
        3.8,
    )
    assert scores["points"][0]["mean"] < scores["points"][1]["mean"]
    assert (scores["latest"]["worsened"], scores["latest"]["improved"]) == (1, 0)


@pytest.mark.parametrize("most_rows", [5000, 1])
def test_a_clinician_sees_only_their_own_teams(world, monkeypatch, most_rows):
    monkeypatch.setattr(stored, "MOST_ROWS_COUNTED_AT_ONCE", most_rows)
    programme_id, hands = make_programme(world, WEEKLY), add_team(world)
    for team_id, surveys in ((world.team_id, 1), (hands, 2)):
        patient_id = world.enrol(team_id=team_id)
        join(world, programme_id, patient_id)
        for days_ago in range(surveys):
            add_result(world, patient_id, 1, days_ago)
    list(count_large_programmes(world.clinic))

    nurse, path = Staff(world, "clinician"), f"/programmes/{programme_id}"
    assert "response rate 1 of 1 survey" in nurse.read(path)
    assert nurse.get(f"{path}?team_id={hands}").status_code == 404
    assert ("clinician", "programme.figures_viewed") in audited(world)
    assert "response rate 3 of 3 surveys" in Staff(world, "coordinator").read(path)
    assert figures(world, programme_id, team_id=hands)["activity"]["completed"] == 2


def test_a_large_programme_is_counted_by_a_worker_and_says_so(world, monkeypatch):
    programme_id = make_programme(world, AFTER_SURGERY)
    fill(world, programme_id, 5, [world.team_id])
    live, staff, path = figures(world, programme_id), Staff(world), f"/programmes/{programme_id}"
    assert list(count_large_programmes(world.clinic)) == []

    monkeypatch.setattr(stored, "MOST_ROWS_COUNTED_AT_ONCE", 4)
    monkeypatch.setattr(stored, "MEMBERS_PER_STEP", 2)
    assert "They will be here in a few minutes" in staff.read(path)
    dying = count_large_programmes(world.clinic)
    next(dying)
    assert list(count_large_programmes(world.clinic)) == [], "another worker has it"
    assert figures(world, programme_id)["counted_at"] is None

    world.clock.advance(minutes=5)
    keeper = TallyKeeper(world.clinic)
    for _ in range(5):
        keeper.step()
    counted = figures(world, programme_id)
    assert (counted["activity"], counted["can_lag"]) == (live["activity"], True)
    assert counted["scores"]["latest"] == pytest.approx(live["scores"]["latest"])
    assert len(counted["scores"]["points"]) == len(live["scores"]["points"])
    world.clock.advance(minutes=6)
    assert "can lag. These are from 6 minutes ago" in staff.read(path)

    monkeypatch.undo()
    assert list(count_large_programmes(world.clinic)) == []
    assert world.rows(StoredTallies) == []
