from concurrent.futures import ThreadPoolExecutor

import pytest

from betweenvisits.bot.api.patients import rosters
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from tests.bot.api.support import call, listed, refusal
from tests.servers import ON_POSTGRES
from tests.world import BEN, NURSE

ROSTER = f'mrn,name,phone,zone\n"A,1",Ben Ode,{BEN},Eastern\nA2,Cy Dunn,{BEN},Eastern\n'


def test_a_held_row_is_listed_counted_and_then_confirmed(world):
    world.enrol(external_id="A,1")

    [row] = call(world, "POST", "/rosters/check", data=ROSTER)["held_rows"]
    assert (row["row"], row["external_id"]) == (2, "A,1")
    assert row["text"].startswith("This id belongs to Ana Ruiz")
    counts = call(world, "POST", "/rosters/import", data=ROSTER)
    assert (counts["new"], counts["changed"], counts["held"]) == (1, 0, 1)

    assert "held" not in call(world, "POST", '/rosters/import?confirm=A2, "A,1"', data=ROSTER)
    assert listed(world, "/patients", "name") == ["Ben Ode", "Cy Dunn"]


def test_a_ruled_out_row_is_listed_with_its_reason(world):
    roster = f"mrn,name,phone,zone,Allow SMS\n1,Ben Ode,{BEN},Eastern,NO\n"

    checked = call(world, "POST", "/rosters/check", data=roster)

    assert (checked["new"], checked["ruled_out"], checked["remarks"]) == (0, 1, [])
    assert "'Allow SMS' is 'NO'" in checked["ruled_out_rows"][0]["text"]


def test_a_refused_import_does_not_use_up_its_key(world):
    key, path = {"Idempotency-Key": "once"}, "/rosters/import?team=Hearts"
    assert refusal(world, "POST", path, data=ROSTER, headers=key) == (422, "team")
    world.post("/teams", name="Hearts", alert_phones=[NURSE])

    assert world.api("POST", path, data=ROSTER, headers=key).json["new"] == 2


@pytest.mark.skipif(ON_POSTGRES, reason="There a plan is made in the transaction that stores it")
def test_a_repeat_that_overtakes_an_import_gives_both_its_response(world, monkeypatch):
    def send():
        return world.api("POST", "/rosters/import", data=ROSTER, headers={"Idempotency-Key": "k"})

    def let_repeat_overtake(*arguments):
        monkeypatch.setattr(rosters, "plan_import", plan_import)
        with ThreadPoolExecutor() as pool:
            assert pool.submit(send).result().json["new"] == 2
        return plan_import(*arguments)

    monkeypatch.setattr(rosters, "plan_import", let_repeat_overtake)
    response = send()

    assert (response.json["new"], response.headers["Idempotent-Replayed"]) == (2, "true")
