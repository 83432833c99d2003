from concurrent.futures import ThreadPoolExecutor

import pytest

from betweenvisits.clinic.instruments.calibrations import read_scoring_file
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.synthetic import synthetic_calibration
from tests.scoring.builders import GARDEN, answering, calibration_csv, packaged, table_csv, values

BANK = packaged("promis-pf-cat")
SHORT_FORM = 'title = "Mine"\nbank = "promis-pf-cat"\nitems = ["PFA1", "PFA3"]'


@pytest.fixture
def library(tmp_path):
    return InstrumentLibrary(tmp_path)


@pytest.fixture
def write(tmp_path):
    def write(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding)
        return path

    return write


def test_an_unknown_id_is_refused_with_the_known_ones(library, tmp_path):
    with pytest.raises(Invalid, match=r"promis-pf-4a.*rand36") as refusal:
        library.get("sf36")
    assert refusal.value.field == "instrument"
    assert (len(library.all()), library.problems(), list(tmp_path.iterdir())) == (10, [], [])


def test_it_notices_a_file_being_added_edited_and_removed(library, write):
    library.all()
    path = write("instruments/garden.toml", GARDEN, "utf-8-sig")
    first = library.get("garden")
    assert library.get("garden") is first
    write("instruments/garden.toml", GARDEN.replace("raking", "weeding"))
    assert library.get("garden").item("rake").text == "How was weeding?"
    assert first.item("rake").text == "How was raking?"
    path.unlink()
    assert len(library.all()) == 10


def test_threads_share_one_reading(library, write):
    write("instruments/garden.toml", GARDEN)
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(library.get, ["garden"] * 32))
    assert len(set(map(id, found))) == 1


@pytest.mark.parametrize(
    ("name", "text", "encoding", "cause"),
    [
        ("instruments/bad.toml", "title = ", "utf-8", "not valid TOML"),
        ("instruments/bad.toml", GARDEN, "utf-16", "not UTF-8"),
        ("instruments/bad.toml", GARDEN.replace("How was r", "How’s r"), "utf-8", "(rake): '’'"),
        ("instruments/bad.toml", GARDEN.replace("raking", "a" * 999), "utf-8", "longer than"),
        ("instruments/My Form.toml", GARDEN, "utf-8", "id: must be a short name"),
        ("instruments/rand36.toml", GARDEN, "utf-8", "a packaged instrument has this id"),
        ("instruments/bad.toml.txt", GARDEN, "utf-8", "named ID.toml"),
        ("calibrations/stray.csv", table_csv(8, 40), "utf-8", "calibration load"),
        ("calibrations/promis-pf-4a.table.csv", table_csv(8, 40), "utf-8", "from 4 to 20"),
        ("calibrations/promis-pf.calibration.csv", table_csv(4, 20), "utf-8", "its name"),
    ],
    ids=lambda each: each[-20:],
)
def test_a_bad_file_takes_nothing_else_down(library, write, name, text, encoding, cause):
    write("instruments/garden.toml", GARDEN)
    write("instruments/.garden.toml.swp", "an editor's")
    path = write(name, text, encoding)
    (problem,) = library.problems()
    assert problem.startswith(f"{path}: ")
    assert cause in problem
    assert len(library.all()) == 11
    assert library.get("promis-pf-4a") == packaged("promis-pf-4a")


def test_asking_for_a_bad_file_gives_its_problem(library, write):
    write("instruments/bad.toml", "title = ")
    with pytest.raises(Invalid, match=r"bad\.toml: not valid TOML"):
        library.get("bad")


def test_only_the_demos_adaptive_test_is_synthetic(library, tmp_path):
    demo = InstrumentLibrary(tmp_path, demo=True)
    assert [each.id for each in demo.all() if each.synthetic] == ["promis-pf-cat"]
    assert demo.get("promis-pf-cat").next_item({})
    with pytest.raises(Conflict):
        library.get("promis-pf-cat").require_askable()


def test_a_copy_of_the_demos_calibration_is_refused(library, write):
    items = synthetic_calibration(BANK).items
    rows = (",".join(map(str, (name, each.a, *each.b))) for name, each in items.items())
    write("calibrations/promis-pf.calibration.csv", "item_id,a,b1,b2,b3,b4\n" + "\n".join(rows))
    assert "synthetic" in library.problems()[0]
    assert not library.get("promis-pf-cat").is_askable


def test_one_calibration_serves_every_form_on_its_metric(library, write):
    write("instruments/mine.toml", SHORT_FORM.replace('"]', '", "PFA4", "PFA5"]'))
    loaded = read_scoring_file(write("in.csv", calibration_csv(item.id for item in BANK.items)))
    library.install("promis-pf-cat", loaded)
    digests = [each.t_scale.calibration.digest for each in library.all() if each.t_scale]
    assert digests == [loaded.digest] * 8


def test_a_table_is_dropped_when_its_forms_items_change(library, write):
    write("instruments/mine.toml", SHORT_FORM)
    library.install("mine", read_scoring_file(write("in.csv", table_csv(2, 10))))
    form = library.get("mine")
    assert values(form, answering(form, 1)) == {"raw": 10, "t": 25}
    write("instruments/mine.toml", SHORT_FORM.replace("PFA3", "PFA53"))
    assert library.get("mine").missing_t_score
    assert "loaded for other items" in library.problems()[0]
