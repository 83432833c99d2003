"""A clinic with an instrument that branches and has every kind of item."""

from tests.scoring.builders import SYMPTOMS, parsed

WORDS = "=1+1 <b>stiff</b>,\nmornings"
SORE = {"sore": 1, "how_sore": 5, "where": [1, 3], "walks": 2, "more": WORDS}
CAREGIVER = {"caregiver_name": "Rosa Vega", "caregiver_relationship": "daughter", "language": "es"}


def symptoms(old="", new=""):
    return parsed(SYMPTOMS.replace(old, new), "symptoms")


def with_symptoms(make_world, tmp_path):
    (tmp_path / "data/instruments").mkdir(parents=True)
    (tmp_path / "data/instruments/symptoms.toml").write_text(SYMPTOMS, "utf-8")
    return make_world(data_dir=tmp_path / "data")


def result(answers, taken_on="2027-01-04", **fields):
    usual = {"instrument": "symptoms", "source": "phone", "taken_on": taken_on}
    return usual | {"answers": answers} | fields


def enter(world, patient_id, answers, **fields):
    return world.post(f"/patients/{patient_id}/results", **result(answers, **fields))


def given(survey, part="answers"):
    return {each["item"]: each["choice"] for each in survey[part]}
