"""An import hook that serves every old name in `MOVES`, so that no forwarding file is needed."""

import sys
from collections.abc import Sequence
from functools import partial, wraps
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from inspect import Parameter, Signature, signature
from operator import attrgetter
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

from betweenvisits.compatibility.moves import MOVES

_PREFIX = "betweenvisits."
_ROOT = Path(__file__).parents[1]


def install() -> None:
    # First, or Python would find a moved package's files, and load them again under the old name.
    sys.meta_path.insert(0, _Finder())


class _Finder:
    def __init__(self) -> None:
        self._gone = {old for old in MOVES if ":" not in old and not _exists(old)}
        self._old_names: dict[str, dict[str, str]] = {}
        """For each of today's modules, where to find the names that it no longer has."""
        self._old_members: dict[str, dict[str, str]] = {}
        for old, new in MOVES.items():
            module, _, name = old.partition(":")
            if "." in name:
                new_module, _, member = new.partition(":")
                self._old_members.setdefault(new_module, {})[name.partition(".")[2]] = member
            elif name:
                self._old_names.setdefault(self._now(module), {})[name] = new
            else:
                parent, _, child = module.rpartition(".")
                if module not in self._gone:
                    self._old_names.setdefault(module, {})["*"] = new
                elif parent in self._gone:
                    self._old_names.setdefault(MOVES[parent], {})[child] = new

    def _now(self, module: str) -> str:
        return MOVES[module] if module in self._gone else module

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not fullname.startswith(_PREFIX):
            return None
        module = fullname.removeprefix(_PREFIX)
        if module in self._gone:
            return ModuleSpec(fullname, _Alias(MOVES[module]))
        if module not in self._old_names and module not in self._old_members:
            return None
        spec = PathFinder.find_spec(fullname, path)
        if spec and spec.origin:
            names, members = self._old_names.get(module, {}), self._old_members.get(module, {})
            spec.loader = _WithOldNames(fullname, spec.origin, names, members)
        return spec


class _Alias(Loader):
    """The old path gives the very same module, so that a change made through it takes effect."""

    def __init__(self, new: str) -> None:
        self._new = new

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = _find(self._new)


class _WithOldNames(SourceFileLoader):
    def __init__(
        self, fullname: str, path: str, names: dict[str, str], members: dict[str, str]
    ) -> None:
        super().__init__(fullname, path)
        self._names, self._members = names, members

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(self._old_name, module)
        for old, new in self._members.items():
            cls, _, member = new.partition(".")
            restore = _restore_argument if "(" in member else _restore_member
            restore(getattr(module, cls), old, member)

    def _old_name(self, module: ModuleType, name: str) -> Any:
        """Python calls this only for a name that the module lacks."""
        if name in self._names:
            return _find(self._names[name])
        # `from package import module` asks here first, and must not load anything else.
        if "*" in self._names and not _exists(f"{self.name.removeprefix(_PREFIX)}.{name}"):
            if name == "__all__":
                names = {*vars(_find(self._names["*"])), *self._names} - {"*"}
                return [each for each in names if not each.startswith("_")]
            if not name.startswith("__"):
                return getattr(_find(self._names["*"]), name)
        raise AttributeError(f"module {self.name!r} has no attribute {name!r}")


def _restore_member(cls: type, old: str, new: str) -> None:
    def set_new(instance: object, value: object) -> None:
        setattr(instance, new, value)

    member = vars(cls).get(new)
    is_method = isinstance(member, FunctionType | classmethod | staticmethod)
    setattr(cls, old, member if is_method else property(attrgetter(new), set_new))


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
