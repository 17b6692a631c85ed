"""Any particulars export to a workbook and load again unchanged."""

import io
import re

import openpyxl
import pytest

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.core.inputs import find, rows_model
from shipsurvey.domain.rulebooks import COASTAL, RULEBOOKS
from shipsurvey.errors import InputError
from shipsurvey.ledgers.particulars import load, questions, read_particulars, workbook_of
from shipsurvey.reading.fields import kind_of
from tests.ledgers.particulars.inventing import invented
from tests.ledgers.particulars.support import Sheets, as_kept
from tests.support import CASES, EXAMPLES, ROOT, SHARED, cases_in

FILES = [*EXAMPLES.glob("*.toml"), *EXAMPLES.glob("hulls/*.toml"), *SHARED.glob("cases/particulars/*.toml")]


def test_every_example_and_case():
    cases = [case for path in CASES.glob("*.toml") for case in cases_in(path.name)]
    every = [*map(load, FILES), *(case["input"] for case in cases if case.get("command") == "check")]
    tried = 0
    for particulars in (each for each in every if "rulebook" in each and "product" not in each):
        try:
            kept = as_kept(particulars)
        except InputError:  # Some cases are there to be refused.
            continue
        tried += 1
        assert Sheets(particulars, ("zh", "en")[tried % 2]).read() == kept
    assert tried >= 25


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_invented_particulars_over_the_whole_model(rulebook):
    model = calculations.rulebook(rulebook).model
    for seed, share in enumerate((0.2, 0.6, 1)):
        particulars = {"rulebook": rulebook, **invented(model, seed, share)}
        assert Sheets(particulars, ("zh", "en")[seed % 2]).read() == as_kept(particulars)
    if rulebook == COASTAL.id:  # Saving takes a second, and this is the smallest book.
        assert read_particulars(workbook_of(particulars, "zh"), "misnamed.toml") == as_kept(particulars)


def paths_in(model, prefix=""):
    for name in model.model_fields:
        kind = kind_of(model, name)
        inner = rows_model(kind)
        if kind.inner or not inner:
            yield prefix + name
        if inner:
            yield from paths_in(inner, f"{prefix}{name}{'[]' if kind.inner else ''}.")


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_a_blank_one_asks_every_field_in_chinese_and_claims_nothing(rulebook):
    model, sheets = calculations.rulebook(rulebook).model, Sheets({"rulebook": rulebook})
    assert sheets.read() == {"rulebook": rulebook}
    assert set(paths_in(model)) <= {entry.key for entry in sheets.legend.entries}
    shown = {text for each in sheets.legend.entries for text in (each.label, each.hint, *dict(each.choices))}
    assert [text for text in shown if re.search(r"[a-z]{2}[_.][a-z]{2}", text)] == []
    fields = sheets.legend.within("vessel", "field")
    deciding = [about(find(model, entry.key).field).absence == "assumed" for entry in fields]
    assert all(entry.hint.startswith("必答") for entry, asked in zip(fields, deciding, strict=True) if asked)
    length = [entry.key for entry in fields].index("vessel.length_m")
    assert not any(deciding[length:])


def test_the_saved_file_has_lists_limits_and_text_that_stays_text():
    legend = questions.legend_of("inland-fishing-2017", "zh")
    labels = {entry.key: entry.label for entry in legend.entries}
    book = openpyxl.load_workbook(
        io.BytesIO(workbook_of({"rulebook": "inland-fishing-2017", "vessel": {"name": "=1+2", "length_m": 18}}, "zh"))
    )
    sheet = book.worksheets[1]
    cells = {row[0].value: row[1] for row in sheet.iter_rows(max_col=2)}

    def rule(key):
        return next(each for each in sheet.data_validations.dataValidation if cells[labels[key]].coordinate in each)

    assert (cells[labels["vessel.name"]].value, cells[labels["vessel.name"]].data_type) == ("=1+2", "s")
    assert (rule("vessel.length_m").type, cells[labels["vessel.length_m"]].value) == ("decimal", 18)
    tab, _, span = rule("vessel.open_boat").formula1.partition("!")
    assert [row[0].value for row in book[tab][span]] == ["是", "否"]
    assert book[tab].sheet_state == "veryHidden"


def test_a_workbook_of_the_first_format_still_loads():
    """It was saved again by LibreOffice. Later releases must read it as it is, whatever they reword."""
    found = load(ROOT / "tests/formats/workbook-1.xlsx")
    assert found == as_kept(load(ROOT / "tests/formats/workbook-1.toml"))
