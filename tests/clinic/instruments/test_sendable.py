import pytest

from betweenvisits.clinic.instruments.sendable import check_sendable
from betweenvisits.errors import Invalid
from betweenvisits.flows.questions import expected_for
from betweenvisits.flows.reading import read_reply
from betweenvisits.scoring.files import packaged_instruments
from tests.scoring.builders import GARDEN, parsed


def labelled(label):
    return parsed(GARDEN.replace("Impossible", label))


@pytest.mark.parametrize(
    "label", ["Quit", "STOP", "end", "Cancel.", "Unsubscribe", "Opt out", "Stop texting me"]
)
def test_a_label_must_not_opt_out(label):
    with pytest.raises(Invalid, match=r"item 1 \(dig\).*opt out"):
        check_sendable(labelled(label))


@pytest.mark.parametrize("label", ["Help", "Info", "Start"])
def test_a_label_must_not_be_a_keyword_that_twilio_answers(label):
    with pytest.raises(Invalid, match=f"keyword {label.upper()}"):
        check_sendable(labelled(label))


def test_nor_may_the_end_of_a_number_range():
    span = 'number_range = { low = 0, high = 5, low_label = "Go on", high_label = "Stop" }'
    with pytest.raises(Invalid, match="'Stop'"):
        check_sendable(parsed(GARDEN.replace('options = "ease"', span)))


@pytest.mark.parametrize(
    "label",
    [
        "Quit smoking",
        "With help",
        "Back",
        "Not applicable",
        "Later",
        "Yes",
        "Not interested",
        "Alto",
    ],
)
def test_a_label_that_only_resembles_a_command_is_an_answer(label):
    check_sendable(instrument := labelled(label))
    assert read_reply(label, expected_for(instrument.items[0])).choice == 3


def test_the_packaged_instruments_pass():
    assert [check_sendable(each) for each in packaged_instruments().values()] == [None] * 10


def test_a_survey_begun_before_its_file_was_refused_carries_on(world, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(
            "betweenvisits.clinic.instruments.sendable.check_sendable", lambda _: None
        )
        write_garden(world, "Quit")
        survey_id = world.start(world.enrol(), "garden")
    write_garden(world, "Quit")
    assert "'Quit'" in world.clinic.library.problems()[0]
    world.text("3")
    world.text("1")
    assert (world.choices(survey_id), world.survey(survey_id)["status"]) == ([3, 1], "completed")


def write_garden(world, label):
    path = world.settings.data_dir / "instruments/garden.toml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.unlink(missing_ok=True)
    path.write_text(GARDEN.replace("Impossible", label))
