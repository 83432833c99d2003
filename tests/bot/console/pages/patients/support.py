from betweenvisits.clinic.texts.messages import Message
from tests.bot.console.support import Staff

MARKUP = '"><script>alert(1)</script>{{7*7}}'
OWN_INSTRUMENT = """
title = "Sleep check"

[[items]]
id = "rest"
text = "How was your night?"
options = [{label = "Good", value = 0}, {label = "Fair", value = 1}, {label = "Bad", value = WORST}]

[[scales]]
id = "night"
title = "Night"
method = "sum"
higher_is = "worse"
items = ["rest"]
"""


def add_instrument(world, worst=2, name="sleep", edit=lambda text: text):
    folder = world.settings.data_dir / "instruments"
    folder.mkdir(exist_ok=True)
    (folder / f"{name}.toml").write_text(edit(OWN_INSTRUMENT.replace("WORST", str(worst))))


def enter(world, patient_id, taken_on, source):
    answers = dict.fromkeys(("PFA11", "PFA21", "PFA23", "PFA53"), 2)
    details = {"instrument": "promis-pf-4a", "taken_on": taken_on, "source": source}
    return world.post(f"/patients/{patient_id}/results", answers=answers, **details)["id"]


def other_teams_clinician(world):
    team_id = world.post("/teams", name="Hearts", alert_phones=["+12025550198"])["id"]
    return Staff(world, "clinician", teams=[team_id], username="outsider"), team_id


def write_in(world, body, **options):
    world.work()
    world.text(body, **options)
    world.work()


def waiting(world):
    return [message.body for message in world.rows(Message) if message.awaits_staff_since]
