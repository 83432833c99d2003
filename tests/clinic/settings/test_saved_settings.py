"""What an admin saves: through the API, and as other processes and patients then see it."""

from contextlib import closing

import pytest
from sqlalchemy import event

from betweenvisits.clinic.preferences.basics import BasicsChange
from betweenvisits.clinic.preferences.catalogue import OUTLINE
from betweenvisits.clinic.preferences.danger_list import LIMIT_NAMES, SIGN_NAMES
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.in_force import FixedSettings, Saved
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.validation.call_back_numbers import call_back_number
from betweenvisits.errors import Invalid
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.reading import read_reply
from betweenvisits.flows.reading.danger import LIMITS, SIGNS
from betweenvisits.flows.wording import ESSENTIAL_KEYS, defaults
from betweenvisits.workers.services import Services
from tests.bot.api.support import refusal
from tests.clinic.results.test_rechecks import Case
from tests.world import ANA, BEN


def patch(world, path="", **fields):
    response = world.api("PATCH", f"/settings{path}", json=fields)
    assert response.status_code == 200, response.text
    return response.json


def in_force(folder, saved, **environment):
    settings = StorageSettings(data_dir=folder, _env_file=None, **environment)
    return FixedSettings(settings).over(Saved(1, saved))


def alerts(settings, sentence):
    return read_reply(sentence, None, danger=settings.danger_words).urgent


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("+12025550123", "(202) 555-0123"),
        ("202.555.0123, x12", "(202) 555-0123 ext. 12"),
        ("(202) 555-0123 ext. 4", "(202) 555-0123 ext. 4"),
        ("+44 20 7946 0958 Extension 7", "+44 20 7946 0958 ext. 7"),
    ],
)
def test_the_number_is_shown_as_it_is_dialled(typed, shown):
    assert call_back_number(typed) == shown


@pytest.mark.parametrize("typed", ["555-0123", "call us", "x12", "2025550123 or 2025550124"])
def test_what_cannot_be_dialled_is_refused(typed):
    with pytest.raises(Invalid, match="one whole phone number"):
        call_back_number(typed)


def test_hours_too_short_to_send_in_are_refused():
    assert BasicsChange(texting_hours="9:00 - 10:00").texting_hours == "09:00-10:00"
    with pytest.raises(ValueError, match="an hour or more"):
        BasicsChange(texting_hours="09:00-09:01")


def test_the_environment_and_files_win_entry_by_entry(tmp_path):
    (tmp_path / "wording.toml").write_text('back = "File."\ndanger_limits.oxygen_below = 85')
    (tmp_path / "wording.es.toml").write_text('back = "Archivo."')
    (tmp_path / "wording.old.toml").write_text("a spare copy")
    saved = {
        "clinic_name": "Saved",
        "texting_hours": "10:00-11:00",
        "limits.oxygen_below": 95,
        "limits.pulse_from": 150,
    } | {f"texts.{code}.{key}": "Saved." for code in ("en", "es") for key in ("back", "resume")}
    now = in_force(tmp_path, saved, clinic_name="Elm")
    assert (now.settings.clinic_name, str(now.settings.texting_hours)) == ("Elm", "10:00-11:00")
    assert [
        now.wording.in_language(code)(key) for code in ("en", "es") for key in ("back", "resume")
    ] == ["File.", "Saved.", "Archivo.", "Saved."]
    assert not alerts(now, "oxygen is 90, pulse is 120")
    assert now.fixed == {
        "clinic_name": "BV_CLINIC_NAME",
        "texts.en.back": "wording.toml",
        "texts.es.back": "wording.es.toml",
        "limits.oxygen_below": "wording.toml",
    }


@pytest.mark.parametrize(
    ("in_file", "found"),
    [
        ("", ["purple toe"]),
        ('more_danger_phrases = ["green ear"]', ["purple toe", "green ear"]),
        ('danger_phrases = ["green ear", "SOS"]', ["green ear", "SOS"]),
    ],
)
def test_a_file_adds_to_the_saved_phrases_or_replaces_them(tmp_path, in_file, found):
    (tmp_path / "wording.toml").write_text(in_file)
    now = in_force(tmp_path, {"phrases": ["purple toe"], "phrases_off": ["SOS", "urgent"]})
    assert [text for text in ("purple toe", "green ear", "SOS") if alerts(now, text)] == found
    assert alerts(now, "URGENT")


def test_a_saved_entry_that_is_now_refused_is_left_out_alone(tmp_path):
    bad = {
        "texting_hours": "all day",
        "texts.en.gone": "Words.",
        "texts.en.back": "{gone}",
        "phrases": ["a|b", "purple toe"],
        "limits.pulse_below": 200,
    }
    good = {"texts.en.resume": "Onward.", "limits.oxygen_below": 85, "signs.gone": False}
    now = in_force(tmp_path, bad | good)
    assert now.refused.keys() == bad.keys()
    assert (now.wording("resume"), now.wording("back")) == ("Onward.", defaults("en")["back"])
    assert (alerts(now, "a purple toe"), alerts(now, "oxygen is 90")) == (True, False)


def test_every_sign_and_limit_has_a_name_and_every_text_a_heading():
    assert (SIGN_NAMES.keys(), LIMIT_NAMES.keys()) == (SIGNS.keys(), LIMITS.keys())
    assert OUTLINE.keys() == defaults("en").keys()


def test_another_process_replies_with_what_was_saved_and_asks_no_sql(world):
    world.enrol()
    world.work()
    with closing(Services(world.settings, world.clock)) as other:
        patch(world, "/wording/en", texts={"safety": "Ring {phone}."}, confirmed=True)
        patch(world, "/danger", phrases=["purple toe"])
        patch(world, clinic_phone="2025550123")
        # The copy in Redis comes back with the first conversation that is rebuilt.
        world.services.redis.flushdb()
        world.services.conversations.current(ANA)
        world.text("hello")
        world.work()

        @event.listens_for(other.clinic.database.engine, "engine_connect")
        def down(connection):
            raise AssertionError("a reply asked SQL")

        text = Text(id="SM1", body="I have a purple toe", written_at=world.clock())
        assert "Ring (202) 555-0123." in other.conversations.apply(ANA, text).reply.body
    with closing(Services(world.settings, world.clock)) as started_later:
        assert started_later.clinic.wording("safety") == "Ring (202) 555-0123."


def test_saving_guards_what_is_fixed_a_colleagues_change_and_safety(world):
    def refused(path, **fields):
        return refusal(world, "PATCH", f"/settings{path}", fields)

    assert refused("", clinic_name="Oak") == (409, "clinic_name")
    patch(world, clinic_phone="2025550123", revision=0)
    assert refused("", clinic_phone="2025550124", revision=0) == (409, "clinic_phone")
    untouched = patch(world, clinic_phone=None, texting_hours="8:00-21:00", revision=0)
    assert (untouched["clinic_phone"], untouched["revision"]) == ("(202) 555-0123", 2)
    changes = [(row.action, row.subject_id) for row in world.rows(AuditEntry)][-2:]
    assert changes == [("setting.changed", "clinic_phone"), ("setting.changed", "texting_hours")]

    assert refused("/wording/es", texts={"back": "{x}"}) == (422, "texts.back")
    for key in ("safety", "consent_request"):
        assert refused("/wording/es", texts={key: "Hola. 1. Sí 2. No"}) == (422, "confirmed")
    swapped = {"caregiver_consent_request": "{patient}: STOP, or 911. 1. No 2. Yes"}
    assert refused("/wording/en", texts=swapped) == (422, "confirmed")
    assert refused("/danger", signs={"fever": False}) == (422, "confirmed")
    assert refused("/danger", limits={"pulse_below": 120}) == (422, "limits.pulse_below")
    limits = patch(world, "/danger", limits={"pulse_from": False}, confirmed=True)["limits"]
    assert limits["pulse_from"] is False
    assert not world.post("/settings/danger/try", sentence="pulse is 130")["would_alert"]
    tried = world.post("/settings/danger/try", sentence="pulse is 130", limits={"pulse_from": None})
    assert tried["would_alert"]

    texts = {key: f"vi {defaults('en')[key]}" for key in ESSENTIAL_KEYS}
    assert patch(world, "/wording/vi", texts=texts)["is_in_use"]
    assert world.clinic.wording.languages == ("en", "es", "vi")
    assert refused("/wording/vi", texts={"help": None}) == (422, "confirmed")


def test_waiting_texts_and_programmes_follow_new_texting_hours(world):
    timing = {"recurrence": {"kind": "days", "every": 1}, "local_time": "19:00"}
    programme = world.post(
        "/programmes", name="Evening", instruments=["promis-pf-4a"], timing=timing
    )
    world.post(
        f"/programmes/{programme['id']}/schedules", patient_ids=[world.enrol("Ben Ode", BEN)]
    )
    moved = patch(world, texting_hours="12:00-17:00")
    assert moved["programmes_outside_hours"] == [programme["id"]]
    world.start(world.enrol())
    assert world.received() == []

    patch(world, texting_hours="10:00-17:00")
    world.work()
    assert (len(world.received()), world.received(BEN)) == (1, [])
    world.wait(hours=6)
    assert len(world.received(BEN)) == 1


@pytest.mark.slow
def test_a_recheck_follows_new_texting_hours(world):
    Case(world)
    patch(world, texting_hours="11:00-17:00")
    [waiting] = world.get("/rechecks")["data"]
    assert (waiting["send_at"], waiting["deadline"]) == (
        "2027-01-06T16:00:00+00:00",
        "2027-01-07T16:00:00+00:00",
    )
