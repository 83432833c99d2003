import pytest
from sqlalchemy import event

from betweenvisits.clinic.access import COMMAND_LINE, Actor, Role
from betweenvisits.clinic.questionnaires.building import drafts
from betweenvisits.clinic.questionnaires.building.review import consequences
from betweenvisits.clinic.questionnaires.saving import (
    NO_VERSION,
    restore_questionnaire,
    retire_questionnaire,
    save_questionnaire,
)
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clinic.storage.offline_library import library_at
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.errors import Conflict, Forbidden, Invalid
from betweenvisits.scoring.scores import Scorer
from tests.bot.api.support import WEEKLY
from tests.scoring.builders import GARDEN, SYMPTOMS, parsed


def save(clinic, instrument, actor=COMMAND_LINE, **options):
    with clinic.write(actor) as tx:
        return save_questionnaire(tx, instrument, **options)


def test_a_saved_questionnaire_wins_over_a_file_in_every_process(world, tmp_path):
    (tmp_path / "instruments").mkdir()
    (tmp_path / "instruments" / "garden.toml").write_text(GARDEN)
    other_host = Clinic(world.settings)
    first = other_host.library.get("garden")
    world.start(world.enrol(), "garden")

    renamed = save(world.clinic, first.changed(title="Yard"), replacing=first.digest)

    assert other_host.library.get("garden") == renamed != first
    assert library_at(tmp_path, world.settings.database_url).get("garden") == renamed
    assert Scorer(renamed).metrics == Scorer(first).metrics
    assert list(other_host.library.replaced_files()) == ["garden"]
    assert [survey.instrument_digest for survey in world.rows(Survey)] == [first.digest]
    statements = []
    event.listen(other_host.database.engine, "before_execute", lambda *a: statements.append(a[1]))
    with other_host.read() as tx:
        assert {tx.clinic.library.get("garden") for _ in range(9)} == {renamed}
        assert other_host.database.engine.pool.checkedout() == 1
    assert sum("FROM questionnaires" in str(each) for each in statements) == 1
    other_host.database.engine.dispose()


def test_saving_and_retiring_are_checked_and_audited(world):
    clinic, symptoms = world.clinic, parsed(SYMPTOMS, "symptoms")
    with pytest.raises(Forbidden):
        save(clinic, symptoms, Actor("nurse", Role.CLINICIAN))
    with pytest.raises(Invalid, match="Save a copy"):
        save(clinic, symptoms.changed(id="promis-pf-4a"))
    with pytest.raises(Invalid, match=r"item 1 .* translations es: .* opt out"):
        save(clinic, parsed(SYMPTOMS.replace('"Sí"', '"Stop"'), "symptoms"))
    save(clinic, symptoms, replacing=NO_VERSION)
    for stale in (NO_VERSION, "0123"):
        with pytest.raises(Conflict):
            save(clinic, symptoms, replacing=stale)
    with clinic.write(Actor("copier", Role.COORDINATOR)) as tx:
        about = drafts.AboutQuestionnaire(title="Copy", patient_title="health")
        drafts.start_draft(tx, about, copy_of="symptoms")
        copy = drafts.edit_draft(tx, "copy", lambda d: d.rebuilt(d.items[:1], []))
        assert "is turned off" in consequences(drafts.open_draft(tx, "copy"), [])[-1].words
        drafts.publish_draft(tx, "copy", seen=copy.digest, replacing=NO_VERSION)
    assert world.rows(AuditEntry, actor="copier")[-1].action.endswith("urgent_alert_removed")
    save(clinic, parsed(SYMPTOMS.replace(", urgent = true", ""), "symptoms"))

    programme = world.post("/programmes", **WEEKLY | {"name": "Knees", "instruments": ["symptoms"]})
    with pytest.raises(Conflict, match="sent by Knees"), clinic.write() as tx:
        retire_questionnaire(tx, "symptoms")
    world.post(f"/programmes/{programme['id']}/archive")
    with clinic.write(COMMAND_LINE) as tx:
        retire_questionnaire(tx, "symptoms")
        with pytest.raises(Invalid, match="is retired"):
            clinic.library.get("symptoms")
        restore_questionnaire(tx, "symptoms")
    assert clinic.library.get("symptoms").title == "Symptoms"
    actions = [each.action for each in world.rows(AuditEntry, actor=COMMAND_LINE.name)]
    expected = ["saved", "saved", "urgent_alert_removed", "retired", "restored"]
    assert actions == [f"questionnaire.{each}" for each in expected]


def test_a_library_without_a_clinic_creates_no_database(tmp_path):
    assert library_at(tmp_path).problems() == []
    assert library_at(tmp_path, f"sqlite:///{tmp_path}/other.sqlite3").problems() == []
    unmigrated = Clinic(StorageSettings(data_dir=tmp_path, _env_file=None))
    assert unmigrated.library.get("rand36")
    assert list(tmp_path.iterdir()) == []
    unmigrated.database.migrate("0001")
    assert unmigrated.library.get("rand36")
    unmigrated.database.engine.dispose()
