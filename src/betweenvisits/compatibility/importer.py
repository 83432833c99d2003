"""An import hook that serves every old name in `MOVES`, so that no forwarding file is needed."""

import sys
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial, wraps
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from inspect import Parameter, Signature, signature
from pathlib import Path
from types import ModuleType
from typing import Any

from betweenvisits.compatibility.moves import MOVES

_PREFIX = "betweenvisits."
_ROOT = Path(__file__).parents[1]


def install() -> None:
    # First, or Python would find a moved package's files, and load them again under the old name.
    sys.meta_path.insert(0, _Finder())


@dataclass
class _OldNames:
    """What one of today's modules must still offer."""

    names: dict[str, str] = field(default_factory=dict)
    """Where to find each name that it no longer has."""
    members: list[tuple[str, str]] = field(default_factory=list)
    """Its classes' renamed members and arguments, old and new."""
    contents: str | None = None
    """If it was a module and is now a package, where the module went."""


class _Finder:
    def __init__(self) -> None:
        self._gone = {old for old in MOVES if ":" not in old and not _exists(old)}
        self._old: dict[str, _OldNames] = defaultdict(_OldNames)
        for old, new in MOVES.items():
            module, _, name = old.partition(":")
            parent, _, child = module.rpartition(".")
            if "." in name:
                new_module, _, member = new.partition(":")
                self._old[new_module].members.append((name.partition(".")[2], member))
            elif name:
                self._old[MOVES[module] if module in self._gone else module].names[name] = new
            elif module not in self._gone:
                self._old[module].contents = new
            elif parent in self._gone:
                self._old[MOVES[parent]].names[child] = new

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not fullname.startswith(_PREFIX):
            return None
        module = fullname.removeprefix(_PREFIX)
        if module in self._gone:
            # `importlib.abc.Loader` is slow to import, and every command would wait for it.
            return ModuleSpec(fullname, _Alias(MOVES[module]))  # type: ignore[arg-type]
        spec = PathFinder.find_spec(fullname, path) if module in self._old else None
        if spec and spec.origin:
            spec.loader = _WithOldNames(fullname, spec.origin, self._old[module])
        return spec


class _Alias:
    """The old path gives the very same module, so that a change made through it takes effect."""

    def __init__(self, new: str) -> None:
        self._new = new

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = _find(self._new)


class _WithOldNames(SourceFileLoader):
    """Loads a module as usual, and then adds its old names."""

    def __init__(self, fullname: str, path: str, old: _OldNames) -> None:
        super().__init__(fullname, path)
        self._old = old

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module).get("__all__", []).extend(self._old.names)
        vars(module)["__getattr__"] = partial(self._missing_name, module)
        for old, new in self._old.members:
            cls, _, member = new.partition(".")
            restore = _restore_argument if "(" in member else _restore_member
            restore(getattr(module, cls), old, member)

    def _missing_name(self, module: ModuleType, name: str) -> Any:
        names, contents = self._old.names, self._old.contents
        if name in names:
            return _find(names[name])
        if name == "__all__":  # For `import *`.
            everything = [*vars(_find(contents) if contents else module), *names]
            return [each for each in everything if not each.startswith("_")]
        # `from package import submodule` asks here first, and must not load anything else.
        is_submodule = _exists(f"{self.name.removeprefix(_PREFIX)}.{name}")
        if contents and not is_submodule and not name.startswith("__"):
            return getattr(_find(contents), name)
        raise AttributeError(f"module {self.name!r} has no attribute {name!r}")


def _restore_member(cls: type, old: str, new: str) -> None:
    """Reading the old attribute then reads the new one, unless the program has set its own."""
    setattr(cls, old, _Forward(new))


class _Forward:
    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, instance: object, cls: type) -> Any:
        return getattr(cls if instance is None else instance, self._name)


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


def _exists(module: str) -> bool:
    path = _ROOT.joinpath(*module.split("."))
    return path.with_suffix(".py").is_file() or (path / "__init__.py").is_file()


def _find(place: str) -> Any:
    module, _, name = place.partition(":")
    found = import_module(_PREFIX + module)
    return getattr(found, name) if name else found
