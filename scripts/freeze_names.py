"""List the public names and arguments of the installed version, for later versions to keep.

Usage: python scripts/freeze_names.py > tests/compatibility/names/VERSION.txt
"""

import ast
import inspect
from collections.abc import Iterator
from enum import EnumType
from importlib import import_module
from pkgutil import walk_packages
from types import ModuleType
from typing import Any

from pydantic import BaseModel

import betweenvisits


def main() -> None:
    for found in walk_packages(betweenvisits.__path__, "betweenvisits."):
        if found.name.endswith("__main__"):
            continue
        place = found.name.removeprefix("betweenvisits.")
        print(place)
        for line in names_in(import_module(found.name)):
            print(f"{place}:{line}")


def names_in(module: ModuleType) -> Iterator[str]:
    """Its functions and classes, and whatever it exports on purpose."""
    body = ast.parse(inspect.getsource(module)).body
    defined = {node.name: node for node in body if isinstance(node, ast.FunctionDef | ast.ClassDef)}
    for name in sorted({*defined, *vars(module).get("__all__", ())}):
        if name.startswith("_"):
            continue
        value = getattr(module, name)
        yield name + arguments_of(value)
        if isinstance(node := defined.get(name), ast.ClassDef):
            for member in members_of(node):
                if hasattr(value, member):
                    yield f"{name}.{member}{arguments_of(getattr(value, member))}"


def members_of(cls: ast.ClassDef) -> list[str]:
    names = set()
    for node in cls.body:
        match node:
            case (
                ast.FunctionDef(name=name)
                | ast.Assign(targets=[ast.Name(id=name)])
                | ast.AnnAssign(target=ast.Name(id=name))
            ):
                names.add(name)
    return sorted(name for name in names if not name.startswith("_"))


def arguments_of(value: Any) -> str:
    """Like `(tx, limit=..., *, force=...)`, or nothing for what cannot be called."""
    if not callable(value) or isinstance(value, EnumType):
        return ""
    try:
        parameters = signature_of(value).parameters.values()
    except ValueError:
        return ""
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in parameters
    ]
    return str(inspect.Signature(bare)).replace("=0", "=...")


def signature_of(value: Any) -> inspect.Signature:
    if inspect.isclass(value) and issubclass(value, BaseModel):
        value.model_rebuild()  # Until its first use, a deferred model seems to take anything.
    return inspect.signature(value)


if __name__ == "__main__":
    main()
