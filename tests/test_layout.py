"""Rules that keep the source easy to search. `make lint` checks the direction of imports."""

import ast
from collections import Counter
from importlib import import_module
from pathlib import Path

import pytest

import betweenvisits
from betweenvisits.clinic.storage.database import MIGRATIONS
from betweenvisits.compatibility.moves import MOVES

SOURCE = Path(betweenvisits.__file__).parent


@pytest.fixture(scope="module")
def trees():
    return {path: ast.parse(path.read_text()) for path in SOURCE.rglob("*.py")}


def test_every_package_says_what_it_holds(trees):
    packages = [path for path in trees if path.name == "__init__.py"]
    assert [path for path in packages if not ast.get_docstring(trees[path])] == []


def test_no_two_public_classes_share_a_name(trees):
    classes = (node for tree in trees.values() for node in tree.body)
    names = Counter(node.name for node in classes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []


def test_the_table_of_moves_has_only_released_modules():
    lists = Path(__file__).parent.glob("compatibility/names/*.txt")
    released = {line for path in lists for line in path.read_text().splitlines()}
    assert {old.partition(":")[0] for old in MOVES} <= released


def test_no_migration_runs_code_that_may_change(trees):
    homes = {
        getattr(import_module(node.module), alias.name).__module__
        for path, tree in trees.items()
        if path.parent == MIGRATIONS / "versions"
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module.startswith("betweenvisits")
        for alias in node.names
    }
    assert homes == {"betweenvisits.clinic.storage.migrations.frozen"}
