"""Health questionnaires by text message, with alerts for care teams.

The names here score a table of answers and replay the decline rule: see docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from betweenvisits.compatibility import importer

importer.install()

__all__ = ["Invalid", "Rows", "replay", "score"]

if TYPE_CHECKING:
    from betweenvisits.analysis.functions import replay, score
    from betweenvisits.analysis.rows import Rows
    from betweenvisits.errors import Invalid
else:
    # Every command and worker imports this package, so each name is loaded on first use.
    _MODULES = {
        "Invalid": "errors",
        "Rows": "analysis.rows",
        "replay": "analysis.functions",
        "score": "analysis.functions",
    }

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)

    def __dir__() -> list[str]:
        return [*globals(), *__all__]
