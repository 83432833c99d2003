from datetime import datetime
from zoneinfo import ZoneInfo

DANA, SAM = "+12025550181", "+12025550182"
OFFICE_HOURS = {"timezone": "Eastern", "opening_hours": ["Mon-Fri 8am-12pm, 1pm-5pm"]}


def set_hours(world, team_id=None, **fields):
    path = f"/teams/{team_id or world.team_id}/hours"
    response = world.api("PATCH", path, json=OFFICE_HOURS | fields)
    assert response.status_code == 200, response.text
    return response.json


def add_person(world, name="Dana Cole", phone=DANA, **fields):
    return world.post(f"/teams/{world.team_id}/people", name=name, phone=phone, **fields)


def in_january(day, hour, minute=0):
    """In New York. The world starts on Monday the 4th, at 10."""
    return datetime(2027, 1, day, hour, minute, tzinfo=ZoneInfo("America/New_York"))


def go_to(world, *when):
    world.wait(seconds=(in_january(*when) - world.clock()).total_seconds())
