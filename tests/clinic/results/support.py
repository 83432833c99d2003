from datetime import timedelta

from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.scoring import store_scores
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.record import Answer, Survey


def add_result(world, patient_id, choices, days_ago=0, instrument="promis-pf-4a", **columns):
    """Store a scored survey, with no texts and no alert. One choice alone answers every item."""
    with world.clinic.write() as tx:
        form, at = tx.clinic.library.get(instrument), tx.now - timedelta(days=days_ago)
        digest = keep_version(tx, form)
        choices = [choices] * len(form.items) if isinstance(choices, int) else choices
        survey = Survey(
            patient_id=patient_id,
            instrument_id=form.id,
            instrument_digest=digest,
            status="completed",
            answers=[
                Answer(item=item.id, position=position, choice=int(choice), given_at=at)
                for position, (item, choice) in enumerate(zip(form.items, choices, strict=True))
            ],
            **dict.fromkeys(("created_at", "invited_at", "ended_at", "taken_at"), at) | columns,
        )
        store_scores(survey, form, digest)
        tx.session.add(survey)
        refresh_latest_scores(tx, [patient_id])
    return survey.id


def add_team(world):
    return world.post("/teams", name="Hands", alert_phones=["+12025550198"])["id"]
