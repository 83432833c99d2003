"""`import betweenvisits`, and the example that the manual gives for it."""

import os
import pkgutil
import pydoc
import re
import subprocess
import sys
from pathlib import Path

import pytest

import betweenvisits

PAGE = Path(__file__).parent.parent / "docs" / "python.md"
EXAMPLE, PRINTED = re.findall(r"```\w+\n(.*?)```", PAGE.read_text("utf-8"), re.DOTALL)


def test_the_manuals_example_prints_what_the_manual_shows(capsys):
    exec(EXAMPLE, {})
    assert capsys.readouterr() == (PRINTED, "")


@pytest.mark.slow
def test_a_new_process_loads_little_needs_no_settings_and_leaves_nothing_behind(tmp_path):
    program = f"""
import sys, betweenvisits
assert not {{"numpy", "pydantic", "betweenvisits.analysis"}} & set(sys.modules)
{EXAMPLE}
assert not {{"click", "dotenv", "flask", "pandas", "redis", "sqlalchemy"}} & set(sys.modules)
"""
    environment = os.environ | {"BV_DATA_DIR": "data", "BV_REDIS_URL": "nonsense"}
    done = subprocess.run(
        [sys.executable, "-W", "error", "-c", program],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert (done.stdout, done.stderr) == (PRINTED, "")
    assert list(tmp_path.iterdir()) == []


def test_the_names_can_be_discovered_and_hide_no_module():
    names, imported = set(betweenvisits.__all__), {}
    exec("from betweenvisits import *", imported)
    assert names == {"Invalid", "Rows", "replay", "score"} <= imported.keys()
    assert names <= set(dir(betweenvisits))
    assert "Score each row" in pydoc.render_doc(betweenvisits)
    assert names.isdisjoint(each.name for each in pkgutil.iter_modules(betweenvisits.__path__))


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="no attribute 'scores'"):
        _ = betweenvisits.scores
