"""The clinic's staff, who work through the API and try again when it is down."""

import time
from collections import deque
from contextlib import suppress
from http import HTTPStatus
from typing import Any

import psycopg
import requests

from chaos import check_in
from chaos.ledger import CLINIC, NURSE, Story
from chaos.pace import CannotRun
from chaos.record import count_surveys
from chaos.site import Site


class Staff:
    def __init__(self, site: Site) -> None:
        self._site = site
        self._token = self._team_id = ""
        self._patient_ids: dict[str, str] = {}
        self._to_survey: deque[Story] = deque()

    @property
    def is_done(self) -> bool:
        return not self._to_survey

    def set_up(self, token: str) -> None:
        self._token = token
        self._team_id = self._save("POST", "teams", name="Synthetic team", alert_phones=[NURSE])[
            "id"
        ]
        self._save("PATCH", "settings", clinic_name=CLINIC)
        self._save("PUT", f"instruments/{check_in.ID}/definition", definition=check_in.DEFINITION)

    def enrol(self, story: Story) -> None:
        self._patient_ids[story.phone] = patient_id = self._save(
            "POST",
            "patients",
            external_id=f"MRN-{len(self._patient_ids)}",
            name=story.name,
            phone=story.patients_phone or story.phone,
            language=story.language,
            timezone="America/New_York",
            team_id=self._team_id,
            consented=True,
        )["id"]
        if story.patients_phone:
            caregiver = {"name": "Synthetic Carer", "relationship": "son", "phone": story.phone}
            self._save("PUT", f"patients/{patient_id}/caregiver", **caregiver, consented=True)

    def want_survey(self, story: Story) -> None:
        self._to_survey.append(story)

    def work(self) -> None:
        with suppress(requests.RequestException, psycopg.OperationalError):
            while self._to_survey and self._start_survey(self._to_survey[0]):
                self._to_survey.popleft()

    def _start_survey(self, story: Story) -> bool:
        """Returns whether that is settled: it has started, or it was refused after a STOP."""
        patient_id = self._patient_ids[story.phone]
        # An earlier try may have worked, and only its response been lost.
        if count_surveys(self._site, patient_id) == len(story.asked_at):
            instrument = check_in.ID if story.checks_in else "promis-pf-4a"
            response = self._call("POST", f"patients/{patient_id}/surveys", instrument=instrument)
            if not response.ok:
                return response.status_code == HTTPStatus.CONFLICT
        story.asked_at.append(time.time())
        return True

    def _save(self, method: str, path: str, **fields: Any) -> Any:
        response = self._call(method, path, **fields)
        if not response.ok:
            raise CannotRun(f"The API refused to save {path}: {response.text}")
        return response.json()

    def _call(self, method: str, path: str, **fields: Any) -> requests.Response:
        return self._site.request(method, f"/api/v1/{path}", self._token, **fields)
