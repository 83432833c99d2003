"""Creates the sample clinic by simulating its last few months, up to now."""

from collections.abc import Callable
from datetime import datetime, time, timedelta
from functools import partial
from typing import Any
from zoneinfo import ZoneInfo

from betweenvisits.clinic.access import COMMAND_LINE, Actor
from betweenvisits.clinic.accounts.users import NewUser, create_user
from betweenvisits.clinic.alerts.rota_changes import add_person
from betweenvisits.clinic.alerts.team_changes import update_hours
from betweenvisits.clinic.caregivers.changing import CaregiverDetails, set_caregiver
from betweenvisits.clinic.enrolment.enrolling import (
    NewPatient,
    discharge_patient,
    enrol_patient,
    pause_patient,
)
from betweenvisits.clinic.preferences.basics import BasicsChange, change_basics
from betweenvisits.clinic.programmes.definitions import create_programme
from betweenvisits.clinic.programmes.joining import Enrolment, enrol_in_programme
from betweenvisits.clinic.questionnaires.saving import save_questionnaire
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.staff_texting.free_texts import Seen, mark_patient_handled
from betweenvisits.clinic.staff_texting.staff_texts import StaffText, send_staff_text
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import start_survey
from betweenvisits.clinic.teams.calendar import opening_timetable
from betweenvisits.clinic.teams.record import NewTeam, create_team
from betweenvisits.demo import sample_data, sample_staff_work
from betweenvisits.demo.sample_data import SamplePatient
from betweenvisits.demo.simulated_people import Nurse, Patients
from betweenvisits.demo.simulation import Simulation

LANDLINE = 30006
ZONE = ZoneInfo(sample_data.TIMEZONE)


def create_sample_clinic(settings: Settings, now: datetime) -> None:
    whole_schema()
    _SampleHistory(settings, now).simulate()


class _SampleHistory:
    def __init__(self, settings: Settings, now: datetime) -> None:
        self._now = now
        self._simulation = Simulation(
            settings, self._days_ago(7 * max(p.weeks for p in sample_data.PATIENTS) + 2)
        )
        self._patients = Patients(self._simulation, now)
        self._ids: dict[str, str] = {}
        """Of teams, programmes and patients, by name."""
        self._phones: dict[str, str] = {}
        self._staff: dict[str, Actor] = {}

    def simulate(self) -> None:
        simulation = self._simulation
        self._set_up_clinic()
        self._create_teams_programmes_and_staff()
        simulation.on_delivery = self._patients.look_at_phone
        simulation.on_alert = Nurse(simulation, self._staff["nurse"], self._now).hear_of
        for patient in sample_data.PATIENTS:
            joined_at = self._days_ago(7 * patient.weeks + 1, hour=10)
            self._as_staff(
                joined_at, "coordinator", partial(self._enrol_with_programme, patient=patient)
            )
        self._plan_incidents()
        self._plan_staff_work()
        self._plan_symptom_checks()
        self._as_staff(self._minutes_ago(1), "coordinator", self._invite_visitor)
        simulation.run_until(self._now)
        simulation.clinic.database.engine.dispose()

    def _set_up_clinic(self) -> None:
        name, phone = sample_data.CLINIC_NAME, sample_data.number(1)
        with self._simulation.clinic.write(COMMAND_LINE) as tx:
            change_basics(tx, BasicsChange(clinic_name=name, clinic_phone=phone))
            saved = save_questionnaire(tx, sample_data.symptom_check())
        self._simulation.instruments[saved.digest] = saved

    def _create_teams_programmes_and_staff(self) -> None:
        with self._simulation.clinic.write(COMMAND_LINE) as tx:
            teams = {team.name: create_team(tx, team).id for team in sample_data.TEAMS}
            programmes = {
                each.name: create_programme(tx, each).id for each in sample_data.PROGRAMMES
            }
            self._ids = teams | programmes
            for username, role in sample_data.STAFF.items():
                name, team_ids = f"Sample {username}", list(teams.values())
                user = NewUser(username=username, name=name, role=role, team_ids=team_ids)
                self._staff[username] = create_user(
                    tx, user, sample_data.PASSWORD, is_temporary=False
                ).actor
            for team in sample_data.TEAMS:
                stored = update_hours(tx, teams[team.name], sample_data.hours_of(team))
                self._simulation.opening_hours[stored.id] = opening_timetable(stored, self._now)
                for person in sample_data.people_of(team):
                    add_person(tx, teams[team.name], person)

    def _plan_incidents(self) -> None:
        days_ago, minutes_ago = self._days_ago, self._minutes_ago
        self._text(days_ago(19), "Felix Moreau", "STOP")
        self._text(days_ago(13, hour=19), "Lucille Tran", "Can I move my visit to the afternoon?")
        self._reply(days_ago(12, hour=15), "Lucille Tran", "Of course. We have moved it to 2:30.")
        self._text(days_ago(12, hour=16), "Lucille Tran", "Perfect, see you then")
        self._change(days_ago(11), "Lucille Tran", partial(mark_patient_handled, seen=Seen()))
        self._change(days_ago(10), "Arthur Mensah", discharge_patient)
        self._change(days_ago(5), "June Nakamura", pause_patient)
        self._text(minutes_ago(310), "Helen Park", "Is it all right to start driving again?")
        self._text(minutes_ago(95), "Grace Abernathy", "I need a refill before I travel next week")
        self._text(minutes_ago(4), "Walter Brandt", "I have chest pain and I am short of breath")

        ask_consent = partial(self._add, consented=False)
        ask_consent(days_ago(2), "Marcus Bell", sample_data.number(40), sample_data.HEART)
        ask_consent(days_ago(3), "Sofia Lombardi", sample_data.number(41), sample_data.JOINTS)
        self._text(days_ago(3, hour=15), "Sofia Lombardi", "Yes")
        self._simulation.delivery_errors[sample_data.number(42)] = LANDLINE
        ask_consent(minutes_ago(200), "Edith Calloway", sample_data.number(42), sample_data.JOINTS)

    def _plan_staff_work(self) -> None:
        days_ago, work = self._days_ago, sample_staff_work
        self._change(days_ago(30), "Margaret Okafor", partial(work.enter, choices=(2, 2, 2, 2)))
        self._change(days_ago(14), "Desmond Clarke", work.correct_latest_survey)
        self._change(days_ago(20), "Grace Abernathy", work.void_latest_survey)
        self._change(self._minutes_ago(150), "Priya Raman", work.hand_alert_to_nurse)

        self._add(
            days_ago(50), "Otis Webb", sample_data.number(44), sample_data.HEART, landline=True
        )
        for days, choices in ((49, (4, 4, 4, 4)), (28, (3, 4, 3, 3)), (7, (3, 3, 2, 3))):
            self._change(
                days_ago(days), "Otis Webb", partial(work.enter, choices=choices, source="phone")
            )

        self._add(days_ago(6), "Nadia Petrov", sample_data.number(45), sample_data.HEART)
        self._simulation.at(
            days_ago(5),
            lambda: work.import_past_answers(
                self._simulation.clinic, self._staff["coordinator"], self._ids["Nadia Petrov"]
            ),
        )
        # Entered twice, and left for the visitor to merge.
        self._add(
            days_ago(4),
            "Nadia M. Petrov",
            sample_data.number(45),
            sample_data.HEART,
            date_of_birth=sample_data.date_of_birth("Nadia Petrov"),
        )
        self._change(days_ago(3), "Nadia M. Petrov", partial(work.enter, choices=(2, 3, 2, 2)))

    def _plan_symptom_checks(self) -> None:
        days_ago, number, check = self._days_ago, sample_data.number, self._symptom_check
        self._add(days_ago(16), "Carmen Ibarra", number(46), sample_data.HEART, language="es")
        check(days_ago(15), "Carmen Ibarra", "no", "ninguno", "nada")
        check(days_ago(8), "Carmen Ibarra", "no", "1", "no")
        words = "Me duele la rodilla al subir escaleras"
        check(self._minutes_ago(75), "Carmen Ibarra", "sí", "8", "1 y 2", words)

        self._add(days_ago(18), "Evelyn Marsh", number(47), sample_data.HEART)
        check(days_ago(17), "Evelyn Marsh", "1", "3", "5", "no")
        son = CaregiverDetails(
            name="Tom Marsh (synthetic)", relationship="son", phone=number(48), consented=True
        )
        self._change(days_ago(11), "Evelyn Marsh", lambda tx, id: set_caregiver(tx, id, son))
        check(days_ago(10), "Evelyn Marsh", "1", "2", "1", "no", phone=son.phone)

    def _symptom_check(self, at: datetime, name: str, *replies: str, phone: str = "") -> None:
        self._change(at, name, partial(start_survey, instrument_id=sample_data.SYMPTOM_CHECK))
        for minutes, reply in enumerate(replies, start=5):
            self._text(at + timedelta(minutes=minutes), name, reply, phone)

    def _enrol_with_programme(self, tx: Transaction, patient: SamplePatient) -> None:
        patient_id = self._enrol(tx, patient.name, patient.phone, patient.team)
        self._patients.play(patient_id, patient)
        today = tx.now.astimezone(ZONE).date()
        joining = Enrolment(patient_ids=frozenset({patient_id}), anchor_date=today)
        enrol_in_programme(tx, self._ids[patient.programme.name], joining)

    def _invite_visitor(self, tx: Transaction) -> None:
        patient_id = self._enrol(
            tx, sample_data.VISITOR, sample_data.VISITORS_PHONE, sample_data.VISITORS_TEAM
        )
        start_survey(tx, patient_id, sample_data.FIRST_INSTRUMENT)

    def _enrol(self, tx: Transaction, name: str, phone: str, team: NewTeam, **fields: Any) -> str:
        usual: dict[str, Any] = {
            "consented": True,
            "date_of_birth": sample_data.date_of_birth(name),
        }
        details = NewPatient(
            external_id=f"SYN-{1001 + len(self._phones)}",
            name=f"{name} (synthetic)",
            phone=phone,
            timezone=sample_data.TIMEZONE,
            team_id=self._ids[team.name],
            **usual | fields,
        )
        self._ids[name], self._phones[name] = enrol_patient(tx, details).id, phone
        return self._ids[name]

    def _add(self, at: datetime, name: str, phone: str, team: NewTeam, **fields: Any) -> None:
        self._as_staff(at, "coordinator", lambda tx: self._enrol(tx, name, phone, team, **fields))

    def _change(
        self, at: datetime, name: str, change: Callable[[Transaction, str], object]
    ) -> None:
        self._as_staff(at, "coordinator", lambda tx: change(tx, self._ids[name]))

    def _reply(self, at: datetime, name: str, body: str) -> None:
        text = StaffText(body=body, key="sample")
        self._as_staff(at, "nurse", lambda tx: send_staff_text(tx, self._ids[name], text))

    def _text(self, at: datetime, name: str, body: str, phone: str = "") -> None:
        self._simulation.at(at, lambda: self._simulation.text(phone or self._phones[name], body))
        self._simulation.at(at, self._simulation.record)

    def _as_staff(
        self, at: datetime, username: str, operation: Callable[[Transaction], object]
    ) -> None:
        self._simulation.act(at, self._staff[username], operation)

    def _days_ago(self, days: int, hour: int = 14) -> datetime:
        day = self._now.astimezone(ZONE).date() - timedelta(days=days)
        return datetime.combine(day, time(hour), ZONE).astimezone(self._now.tzinfo)

    def _minutes_ago(self, minutes: int) -> datetime:
        return self._now - timedelta(minutes=minutes)
