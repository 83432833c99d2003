from click.testing import CliRunner

from betweenvisits.bot.cli.main import main


def test_an_opt_out_recorded_before_the_workers_start_stops_a_waiting_survey(world):
    patient_id = world.enrol(external_id="007")
    world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")
    settings = world.settings
    env = {"BV_DATA_DIR": str(settings.data_dir), "BV_DATABASE_URL": settings.database_url}

    assert CliRunner().invoke(main, ["patients", "opt-out", "007"], env=env).exit_code == 0
    assert world.texting(patient_id) == "opted_out"
    assert world.twilio.messages == []
