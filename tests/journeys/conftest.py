from contextlib import ExitStack

import pytest

from tests.bot.console.conftest import _cheap_passwords  # noqa: F401
from tests.browser import WIDE, Tab, _chromium, browse  # noqa: F401


@pytest.fixture
def open_address(pytestconfig):
    """As `browse`, for a server that is already running."""
    chromium = _chromium(pytestconfig)
    with ExitStack() as stack:

        def open_tab(address):
            context = chromium.new_context(base_url=address, viewport=WIDE, locale="en-US")
            tab = Tab(None, context.new_page(), None)
            stack.callback(tab.close)
            return tab

        yield open_tab
