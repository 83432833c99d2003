"""A questionnaire that we export, for REDCap or as FHIR, imports again and branches alike."""

import json
from itertools import product
from types import SimpleNamespace

import pytest

from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import ImportOptions, read_form
from betweenvisits.clinic.reports.exports.redcap import redcap_dictionary, redcap_zip
from betweenvisits.clinic.reports.fhir.questionnaires import as_questionnaire
from betweenvisits.clinic.reports.fhir.vocabulary import Vocabulary
from betweenvisits.scoring.scores import score
from tests.clinic.entering.support import symptoms
from tests.scoring.builders import answering, packaged

FORM = symptoms(
    "free_text = true",
    """free_text = true
show_if.none_of = [{ item = "where", chose = [2] }, { sum_of = ["sore", "walks"], below = 2 }]""",
)


def as_fhir(instrument):
    settings = SimpleNamespace(public_url="https://example.org", demo=False)
    return json.dumps(as_questionnaire(Vocabulary(settings, instrument))).encode()


def imported(content):
    reading = read_form(open_forms(content), ImportOptions(id="again"))
    assert reading.extent == "whole", reading.gaps
    return reading.instrument


@pytest.mark.parametrize("export", [redcap_zip, redcap_dictionary, as_fhir])
def test_kinds_options_and_branches_come_back(export):
    again = imported(export(FORM))

    def outline(form):
        return [(item.id, item.kind, [each.label for each in item.options]) for item in form.items]

    assert outline(again) == outline(FORM)
    assert again.languages == (("en", "es") if export is as_fhir else ("en",))
    for choices in product((None, 1, 2), (None, 2, 3), (None, 1, 3), (None, 0, 1, 2)):
        answers = dict(zip(("sore", "how_sore", "where", "walks"), choices, strict=True))
        assert again.branch(answers).not_asked == FORM.branch(answers).not_asked


def test_a_sum_comes_back_from_redcap():
    form = packaged("promis-pf-4a")
    again, choices = imported(redcap_zip(form)), [1, 2, 3, 5]
    [total] = score(again, answering(again, choices)).values()
    assert total.value == score(form, answering(form, choices))["raw"].value == 13
