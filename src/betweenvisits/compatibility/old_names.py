"""Gives a loaded module back the names that have left it, and its classes their old members."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial, wraps
from importlib import import_module
from inspect import Parameter, Signature, signature
from pathlib import Path
from types import ModuleType
from typing import Any

PREFIX = "betweenvisits."
_ROOT = Path(__file__).parents[1]


@dataclass
class OldNames:
    """What one of today's modules must still offer."""

    names: dict[str, str] = field(default_factory=dict)
    """Where to find each name that it no longer has."""
    members: list[tuple[str, str]] = field(default_factory=list)
    """Its classes' renamed members and arguments, old and new."""
    contents: str | None = None
    """If it was a module and is now a package, where the module went."""


def exists(module: str) -> bool:
    """Whether it has a file today."""
    path = _ROOT.joinpath(*module.split("."))
    return path.with_suffix(".py").is_file() or (path / "__init__.py").is_file()


def find(place: str) -> Any:
    """Import `module` or `module:name`."""
    module, _, name = place.partition(":")
    found = import_module(PREFIX + module)
    return getattr(found, name) if name else found


def add_old_names(module: ModuleType, old: OldNames) -> None:
    vars(module).get("__all__", []).extend(old.names)
    module.__class__ = _forwarding_class(old)
    for old_member, new in old.members:
        owner, _, member = new.partition(".")
        if "(" in member:
            _restore_argument(getattr(module, owner), old_member, member)
        else:
            setattr(getattr(module, owner), old_member, _OldMember(member))


def _forwarding_class(old: OldNames) -> type[ModuleType]:
    """A module type that reads and sets an old name where it now is.

    Deleting a name that was set puts the original back, since that is how a mock is undone.
    """
    undo: dict[str, Callable[[], None]] = {}

    def place_of(module: ModuleType, name: str) -> str | None:
        if name in old.names or not old.contents or name.startswith("__"):
            return old.names.get(name)
        # `from package import submodule` asks first, and must not load anything else.
        is_submodule = exists(f"{module.__name__.removeprefix(PREFIX)}.{name}")
        return None if is_submodule else f"{old.contents}:{name}"

    class Forwarding(ModuleType):
        def __getattr__(self, name: str) -> Any:
            if name == "__all__":  # For `import *`.
                return [each for each in dir(self) if not each.startswith("_")]
            if place := place_of(self, name):
                return find(place)
            raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

        def __setattr__(self, name: str, value: Any) -> None:
            owner, _, new_name = (place_of(self, name) or "").partition(":")
            # Importing a submodule sets it on its package, under an old name too.
            home = find(owner) if new_name and not isinstance(value, ModuleType) else None
            if home and hasattr(home, new_name):
                undo.setdefault(name, partial(setattr, home, new_name, getattr(home, new_name)))
                setattr(home, new_name, value)
            super().__setattr__(name, value)

        def __delattr__(self, name: str) -> None:
            super().__delattr__(name)
            if name in undo:
                undo.pop(name)()

        def __dir__(self) -> list[str]:
            return [*{*vars(self), *old.names, *(dir(find(old.contents)) if old.contents else ())}]

    return Forwarding


class _OldMember:
    """Reads as the new attribute, unless the program has set the old one itself."""

    def __init__(self, new: str) -> None:
        self._new = new

    def __get__(self, instance: object, cls: type) -> Any:
        return getattr(cls if instance is None else instance, self._new)


def _restore_argument(cls: type, old: str, new: str) -> None:
    """The method then takes either keyword, and its signature lists both."""
    _, old = old.rstrip(")").split("(")
    name, new = new.rstrip(")").split("(")
    method = getattr(cls, name)

    @wraps(method)
    def either(*args: Any, **keywords: Any) -> Any:
        if old in keywords:
            keywords[new] = keywords.pop(old)
        return method(*args, **keywords)

    now = signature(method).parameters
    parameters = [each.replace(name=old) if each.name == new else each for each in now.values()]
    parameters.append(now[new].replace(kind=Parameter.KEYWORD_ONLY, default=None))
    either.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    setattr(cls, name, either)
