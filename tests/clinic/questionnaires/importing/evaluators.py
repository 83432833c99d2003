"""Evaluators that share no code with the importer, to check its conditions and totals."""

import math
import re

import fhirpathpy
from fhirpathpy.models import models


class Cell:
    """A REDCap value, with REDCap's operators. Python's own parser then gives the precedence."""

    def __init__(self, value):
        self.value = value.value if isinstance(value, Cell) else value
        try:
            self.number = float(self.value)
        except ValueError:
            self.number = math.nan
        self.is_blank = self.value == "" or self.value != self.value

    def __eq__(self, other):
        other = Cell(other)
        both_blank = self.is_blank and other.is_blank
        return both_blank or self.number == other.number or self.value == other.value

    __hash__ = None


for _name in ("lt", "le", "gt", "ge", "add", "sub", "mul", "truediv"):

    def _operator(self, other, name=_name):
        result = getattr(self.number, f"__{name}__")(Cell(other).number)
        return result if isinstance(result, bool) else Cell(result)

    setattr(Cell, f"__{_name}__", _operator)


def _of_given(combine):
    def function(*cells):
        given = [cell.number for cell in cells if not cell.is_blank]
        return Cell(combine(given) if given else "")

    return function


_FUNCTIONS = {
    "sum": _of_given(sum),
    "mean": _of_given(lambda given: sum(given) / len(given)),
    "round": lambda cell, places: Cell(
        ""
        if cell.is_blank
        else math.floor(cell.number * 10**places.number + 0.5) / 10**places.number
    ),
    "when": lambda test, then, otherwise: then if test else otherwise,
    "Cell": Cell,
}
_TOKEN = r"""\[(\w+)(?:\((.+?)\))?\]|['"](.*?)['"]|([\d.]+)|([a-zA-Z]+|[<>!=]+|\S)"""
_SPELLINGS = {"=": "==", "<>": "!=", "if": "when"}


def redcap(logic, record):
    """`record` has a code for each field, or for a checkbox a set of them."""
    words = []
    for name, code, text, number, word in re.findall(_TOKEN, re.sub(r"(?m)^#.*", "", logic)):
        value = record.get(name, "") if name else text or number
        value = int(code in (value or ())) if code else value
        words.append(_SPELLINGS.get(word.lower(), word.lower()) or f"Cell({value!r})")
    result = eval(" ".join(words), {"__builtins__": {}}, _FUNCTIONS)
    return result if isinstance(result, bool) else None if result.is_blank else result.number


def fhirpath(text, form, answers, variables=()):
    """`answers` has the FHIR answers for each linkId."""
    items = [{"linkId": name, "answer": given} for name, given in answers.items() if given]
    response = {"resourceType": "QuestionnaireResponse", "item": items}
    context = {"resource": response, "questionnaire": form}
    for name, definition in variables:
        context[name] = fhirpathpy.evaluate(response, definition, context, models["r4"])
    return next(iter(fhirpathpy.evaluate(response, text, context, models["r4"])), None)
