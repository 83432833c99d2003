import pytest

from tests.clinic.alerts.notifications.support import set_team


@pytest.fixture
def ana(world):
    """A patient whose team has a backup."""
    set_team(world)
    return world.enrol()
