"""Outside case files, which are kept beside the repository because of their licences."""

import os
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared_file(name):
    """The path of a shared file. Without it the test is skipped, or fails under CI."""
    path = SHARED / name
    if not path.exists():
        reason = f"../shared/{name} is not beside this checkout"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return path
