"""The sample clinic's teams, programmes and people. All are made up, on fictional numbers."""

from dataclasses import dataclass
from datetime import date, time, timedelta
from importlib.resources import files
from random import Random
from typing import Any

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts.rota_changes import PersonDetails
from betweenvisits.clinic.programmes.definitions import ProgrammeDetails
from betweenvisits.clinic.programmes.recurrence import EveryFewDays, Offsets
from betweenvisits.clinic.programmes.timing import Timing
from betweenvisits.clinic.teams.hours import TeamHours
from betweenvisits.clinic.teams.record import NewTeam
from betweenvisits.scoring.files import parse_instrument
from betweenvisits.scoring.instrument import Instrument

CLINIC_NAME = "Sample Clinic"
SYMPTOM_CHECK = "symptom-check"
TIMEZONE = "America/New_York"
PASSWORD = "sample clinic demo"
STAFF = {
    "coordinator": Role.COORDINATOR,
    "nurse": Role.CLINICIAN,
    "admin": Role.ADMIN,
}


def number(last_two: int) -> str:
    """A fictional phone number that ends in these two digits."""
    return f"+120255501{last_two:02}"


def date_of_birth(name: str) -> date:
    return date(1938, 1, 1) + timedelta(days=Random(name).randrange(35 * 365))


def symptom_check() -> Instrument:
    text = files(__package__).joinpath(f"{SYMPTOM_CHECK}.toml").read_text("utf-8")
    return parse_instrument(SYMPTOM_CHECK, text, banks={})


def _team(name: str, phone: int, backup: int) -> NewTeam:
    phones = {"alert_phones": [number(phone)], "backup_phones": [number(backup)]}
    return NewTeam(name=name, acknowledge_minutes=120, **phones)


JOINTS = _team("Joint replacement", 91, backup=92)
RHEUMATOLOGY = _team("Rheumatology", 93, backup=94)
HEART = _team("Heart failure", 95, backup=96)
VISITORS_TEAM = NewTeam(name="Your care team", alert_phones=[number(99)], acknowledge_minutes=240)
TEAMS = (JOINTS, RHEUMATOLOGY, HEART, VISITORS_TEAM)
ON_CALL_PHONE = number(97)


def hours_of(team: NewTeam) -> TeamHours:
    return TeamHours(
        timezone=TIMEZONE,
        opening_hours=["Mon-Fri 8am-5pm"],
        holiday_country="US",
        declines_wait=team is JOINTS,
    )


def people_of(team: NewTeam) -> list[PersonDetails]:
    """The nurse has the team's phone, the coordinator its backup, and a third covers weekends."""
    phones = zip(("nurse", "coordinator"), team.alert_phones + team.backup_phones, strict=False)
    people = [PersonDetails(name=f"Sample {user}", username=user, phone=at) for user, at in phones]
    on_call = PersonDetails(name="Sample on-call", phone=ON_CALL_PHONE, shifts=["Sat-Sun all day"])
    return people if team is VISITORS_TEAM else [*people, on_call]


def _programme(
    name: str, instrument: str, days: EveryFewDays | Offsets, **choices: Any
) -> ProgrammeDetails:
    return ProgrammeDetails(
        name=name,
        instruments=(instrument,),
        timing=Timing(recurrence=days, local_time=time(10)),
        window_hours=72,
        reminder_hours=(6,),
        **choices,
    )


WEEKLY = _programme(
    "Heart failure weekly check",
    "promis-pf-4a",
    EveryFewDays(every=7),
    recheck=True,
    severe_first_score=True,
)
SOCIAL = _programme("Living with heart failure", "promis-hf-social", EveryFewDays(every=28))
ARTHRITIS = _programme("Arthritis activity", "mdhaq", EveryFewDays(every=14))
GENERAL = _programme("General health, by link", "rand36", EveryFewDays(every=28), by_link=True)
KNEE = _programme("Knee recovery", "promis-pf-6b", Offsets(offsets=(14, 42, 84)))
PROGRAMMES = (WEEKLY, SOCIAL, ARTHRITIS, GENERAL, KNEE)
_TEAM_OF = {WEEKLY.name: HEART, SOCIAL.name: HEART, KNEE.name: JOINTS}


@dataclass(frozen=True)
class SamplePatient:
    """One synthetic patient.

    Everyone in a programme joined a whole number of weeks before yesterday. So no survey or
    reminder falls on the day of the demo, and the last ones are still open.
    """

    name: str
    phone: str
    programme: ProgrammeDetails
    weeks: int
    health: tuple[int | None, ...]
    """From 0 to 100 at each survey, and None for one ignored. A recheck takes a place.

    The last goes on repeating.
    """
    last_answered: timedelta | None = None
    """How long ago they answered yesterday's survey, if not soon after it came."""

    @property
    def team(self) -> NewTeam:
        return _TEAM_OF.get(self.programme.name, RHEUMATOLOGY)


def _ago(minutes: int) -> timedelta:
    return timedelta(minutes=minutes)


VISITOR, VISITORS_PHONE = "Alex Rivera", number(43)
FIRST_INSTRUMENT = "promis-pf-4a"
PATIENTS = (
    SamplePatient("Margaret Okafor", number(10), WEEKLY, 11, (*[76] * 11, 28), _ago(55)),
    SamplePatient("Walter Brandt", number(11), WEEKLY, 8, (62,)),
    SamplePatient("Lucille Tran", number(12), WEEKLY, 9, (78, 78, 76, 78, 30, 45, 60, 70, 75)),
    SamplePatient("Samuel Whitfield", number(13), WEEKLY, 6, (55, 55, 52, None)),
    SamplePatient("Irene Kowalski", number(14), WEEKLY, 8, (80, 80, 74, 68, 62, 56, 48, 40, 24)),
    SamplePatient("Desmond Clarke", number(15), WEEKLY, 4, (66,)),
    SamplePatient("Yolanda Reyes", number(16), WEEKLY, 3, (48, 52, None, 58)),
    SamplePatient("Calvin Osei", number(18), WEEKLY, 7, (*[72] * 7, 42), _ago(130)),
    SamplePatient("Miriam Sato", number(19), WEEKLY, 2, (0, 12, 20)),
    SamplePatient("Harold Lindqvist", number(17), SOCIAL, 12, (55, 60, 66)),
    SamplePatient("Beatrice Lindqvist", number(17), SOCIAL, 9, (72,)),
    SamplePatient(
        "Priya Raman",
        number(20),
        ARTHRITIS,
        18,
        (66, 72, 80, 84, 86, 84, 86, 84, 80, 44),
        _ago(200),
    ),
    SamplePatient("Tomas Herrera", number(21), ARTHRITIS, 12, (80, 82, 40, 58, 72, 80)),
    SamplePatient("Grace Abernathy", number(22), ARTHRITIS, 8, (88,)),
    SamplePatient("Noor Haddad", number(23), ARTHRITIS, 6, (50, 60, 68, None)),
    SamplePatient("Felix Moreau", number(24), ARTHRITIS, 9, (70,)),
    SamplePatient("June Nakamura", number(25), ARTHRITIS, 5, (76,)),
    SamplePatient("Odessa Grant", number(26), GENERAL, 16, (52, 58, 66, 70, 74)),
    SamplePatient("Pavel Novak", number(27), GENERAL, 9, (78,)),
    SamplePatient("Celia Fontaine", number(28), GENERAL, 4, (64, None)),
    SamplePatient("Arthur Mensah", number(30), KNEE, 14, (30, 60, 85)),
    SamplePatient("Dolores Quinn", number(31), KNEE, 12, (25, 55, 75)),
    SamplePatient("Victor Salazar", number(32), KNEE, 12, (35, None, 80)),
    SamplePatient("Helen Park", number(33), KNEE, 9, (30, 65)),
    SamplePatient("Raymond Tull", number(34), KNEE, 8, (20, 45)),
    SamplePatient("Fatima Idris", number(35), KNEE, 6, (35, 70)),
    SamplePatient("Gordon Pike", number(36), KNEE, 6, (30, None)),
    SamplePatient("Anita Desai", number(37), KNEE, 3, (28,)),
    SamplePatient("Leon Baptiste", number(38), KNEE, 2, (22,)),
    SamplePatient("Ruth Feldman", number(39), KNEE, 1, (30,)),
)
