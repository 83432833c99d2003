"""Every table, gathered for migrations and for processes that must know them all."""

from functools import cache
from importlib import import_module
from pkgutil import walk_packages

from sqlalchemy import MetaData

from betweenvisits import clinic
from betweenvisits.clinic.storage.tables import Base


@cache
def whole_schema() -> MetaData:
    """The metadata of every table, found by importing the modules of `clinic`."""
    for module in walk_packages(clinic.__path__, f"{clinic.__name__}."):
        # The readers of spreadsheets hold no table, and would bring in openpyxl.
        if ".spreadsheets." not in module.name:
            import_module(module.name)
    return Base.metadata
