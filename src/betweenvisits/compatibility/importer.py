"""An import hook that serves every old name in `MOVES`, so that no forwarding file is needed."""

import sys
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

from betweenvisits.compatibility.moves import MOVES
from betweenvisits.compatibility.old_names import PREFIX, OldNames, add_old_names, exists, find


def install() -> None:
    # First, or Python would find a moved package's files, and load them again under the old name.
    sys.meta_path.insert(0, _Finder())


class _Finder:
    def __init__(self) -> None:
        self._gone = {old for old in MOVES if ":" not in old and not exists(old)}
        self._old: dict[str, OldNames] = defaultdict(OldNames)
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
        if not fullname.startswith(PREFIX):
            return None
        module = fullname.removeprefix(PREFIX)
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

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        # Another thread may keep this placeholder, which is in `sys.modules` for a moment.
        placeholder = ModuleType(spec.name)
        vars(placeholder)["__getattr__"] = partial(getattr, find(self._new))
        return placeholder

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = find(self._new)


class _WithOldNames(SourceFileLoader):
    """Loads a module as usual, and then adds its old names."""

    def __init__(self, fullname: str, path: str, old: OldNames) -> None:
        super().__init__(fullname, path)
        self._old = old

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        add_old_names(module, self._old)
