import pytest

from betweenvisits.clinic.lines.own_numbers import (
    own_numbers,
    refuse_own_number,
    remember_own_numbers,
)
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.demo.standins.twilio import StandIn
from betweenvisits.errors import Invalid
from tests.world import ACCOUNT_SID, ANA, AUTH_TOKEN, OUR_NUMBER

POOL_NUMBER = "+12025550101"


def test_the_clinics_numbers_are_refused_until_it_gives_them_up(world):
    with world.clinic.write() as tx:
        remember_own_numbers(tx, [POOL_NUMBER])
        refuse_own_number(tx, ANA)
        for phone in (OUR_NUMBER, POOL_NUMBER):
            with pytest.raises(Invalid, match="the clinic's own texts") as refusal:
                refuse_own_number(tx, phone)
            assert refusal.value.field == "phone"

        remember_own_numbers(tx, [OUR_NUMBER])
        assert own_numbers(tx) == {OUR_NUMBER}


def test_a_worker_learns_the_pool_for_commands_that_know_only_the_storage(make_world, tmp_path):
    service_sid = "MG" + "2" * 32
    with StandIn(
        ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, messaging_service_sid=service_sid, pool=[POOL_NUMBER]
    ) as twilio:
        world = make_world(twilio_api_url=twilio.url, TWILIO_MESSAGING_SERVICE_SID=service_sid)
        world.catch_up()

    clinic = Clinic(StorageSettings(data_dir=tmp_path, database_url=world.settings.database_url))
    with clinic.read() as tx:
        assert own_numbers(tx) == {OUR_NUMBER, POOL_NUMBER}
    clinic.database.engine.dispose()
