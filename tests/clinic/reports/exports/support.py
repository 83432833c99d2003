"""Surveys stored without a conversation, for speed, and exports read back."""

import csv
import io

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.reports.exports import ExportRequest, open_export
from betweenvisits.clinic.results.scoring import store_scores
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.flows.pages import offered_choices


def store_survey(world, patient_id, instrument_id, answers, status="completed"):
    """`answers` maps item ids to choices, with None for a skip."""
    instrument, now = world.clinic.library.get(instrument_id), world.clock()
    with world.clinic.write() as tx:
        survey = Survey(
            patient_id=patient_id,
            instrument_id=instrument_id,
            instrument_digest=keep_version(tx, instrument),
            status=status,
            created_at=now,
            answers=[
                Answer(item=item, position=position, choice=choice, given_at=now)
                for position, (item, choice) in enumerate(answers.items(), start=1)
            ],
        )
        if answers and status in ("completed", "expired"):
            survey.taken_at = now
            survey.is_partial = status == "expired" or None in answers.values()
            store_scores(survey, instrument, instrument.digest)
        tx.session.add(survey)
    return survey.id


def random_answers(instrument, generator, skip_rate=0.0, stop_after=None):
    answers = {}
    while len(answers) != stop_after and (item := instrument.next_item(answers)):
        is_skipped = generator.random() < skip_rate
        answers[item.id] = None if is_skipped else generator.choice(offered_choices(item))
    return answers


def chunks(world, layout="long", actor=COMMAND_LINE, **fields):
    with world.clinic.write(actor) as tx:
        return open_export(tx, ExportRequest.checked({"layout": layout} | fields)).chunks()


def exported(world, layout="long", **fields):
    return b"".join(chunks(world, layout, **fields)).decode()


def rows(world, layout="long", **fields):
    return read(exported(world, layout, **fields))


def read(text):
    return list(csv.DictReader(io.StringIO(text, newline=""), strict=True))


def picked(found, *columns):
    return [tuple(row[column] for column in columns) for row in found]
