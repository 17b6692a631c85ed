"""A whole run of an invented book: its scope, its chapters and its certificate's face."""

import pytest

from shipsurvey.calculations.core import (
    Drawing,
    Grid,
    OutOfScope,
    Rulebook,
    Section,
    Subject,
    at_least,
    at_most,
    check,
    consistent,
    crosscheck,
    figure,
    given,
    listing,
    value,
)
from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.face import Face
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions import review
from shipsurvey.calculations.shared.common import Named
from shipsurvey.domain.events import Figure
from shipsurvey.errors import InputError
from shipsurvey.text import Text


class Vessel(Section):
    length_m: float = given("船长", "Length")


class Hold(Named):
    length_m: float = given("舱长", "Length")


class HullInputs(Section):
    holds: list[Hold] = given("货舱", "Holds")


class Scope(Subject):
    name, title, decides_scope = "scope", Text("范围", "Scope"), True
    vessel: Vessel

    @check("1", "m", zh="船长", en="Length")
    def length(self):
        return at_most(30, lambda: self.vessel.length_m)


class Hull(Subject):
    name, title = "hull", Text("船体", "Hull")
    vessel: Vessel
    given: HullInputs

    @value("2", "mm", zh="干舷", en="Freeboard")
    def freeboard_mm(self):
        if self.vessel.length_m < 5:
            raise OutOfScope("过短", "Too short")
        self.note("按 vessel.length_m", "By vessel.length_m")
        return 200

    @value("3", zh="型式", en="Type", choices={"open": Text("敞口", "Open boat")})
    def kind(self):
        return "open"

    @figure("4", zh="图", en="Figure")
    def picture(self):
        return Drawing(1, 1)

    @listing("5", zh="表", en="List")
    def table(self):
        return Grid([Text.same("a")], [(1,)])


class Holds(Subject):
    name, each, title = "hull", "holds", Text("货舱", "Hold")
    vessel: Vessel
    given: HullInputs
    item: Hold

    def row_key(self):
        return self.item.called(self.number)

    @check("6", "m", zh="舱长", en="Length")
    def length(self):
        return at_least(2, lambda: self.item.length_m)

    @crosscheck("6", "m", zh="舱长", en="Fits")
    def fits(self):
        if self.item.length_m < 0:
            raise InputError("负数", "negative")
        return consistent(at_most(self.vessel.length_m, self.item.length_m), self.item.path("length_m"))


BOOK = Rulebook("invented", Text.same(""), Vessel, [Scope, Hull, Holds])
BARGE = {"vessel": {"length_m": 30}, "hull": {"holds": [{"name": "fore", "length_m": 9}, {}]}}


def barge(length, *holds):
    return BOOK.evaluate({"vessel": {"length_m": length}, "hull": {"holds": [{"length_m": each} for each in holds]}})


def kinds(report):
    return {entry.kind for entry in report.entries()}


def test_a_rows_chapter_has_its_name_or_else_its_number():
    assert [each.title.en for each in BOOK.evaluate(BARGE).chapters] == ["Scope", "Hull", "Hold: fore", "Hold: 2"]


def test_a_failed_check_outside_the_scopes_chapter_is_a_plain_failure():
    assert (barge(30, 1).verdict, barge(30, 2).verdict) == ("fail", "pass")


def test_outside_the_scope_only_contradictions_are_reported():
    report = barge(31, 1, -1, 32)
    assert [each.en for each in report.out_of_scope] == ["Outside the scope: Length (1)"]
    assert [each.id for each in report.entries()] == ["scope.length", "hull.3.fits"]


def test_a_value_beyond_its_table_puts_the_vessel_out_of_scope():
    assert (barge(4).verdict, barge(4).out_of_scope) == ("out_of_scope", [Text("过短", "Too short")])


def test_figures_and_listings_are_made_unless_only_the_checks_matter():
    assert kinds(BOOK.evaluate(BARGE)) == {"check", "value", "figure", "listing"}
    assert kinds(BOOK.report(Evaluation(BOOK.parse(BARGE), no_files, exhibits=False))) == {"check", "value"}
    assert kinds(review(BOOK, BARGE).report) == {"check", "value"}


def test_notes_and_codes_are_put_into_words():
    _, freeboard, kind, *_ = barge(30).entries()
    assert (freeboard.notes[0].zh, freeboard.wording.en, kind.wording.en) == (
        "按 船舶要素 › 船长",
        "200 mm",
        "Open boat",
    )


def test_two_rows_of_one_name_are_refused():
    with pytest.raises(InputError, match=r"hull\.a\.length: two rows have the same name"):
        BOOK.evaluate({"hull": {"holds": [{"name": "a"}, {"name": "a"}]}})


def test_a_book_may_retitle_a_section():
    book = Rulebook("invented", Text.same(""), Vessel, [Hull, Holds], titles={"hull": Text("结构", "Structure")})
    assert [each.model.model_fields["hull"].title for each in (BOOK, book)] == ["Hull", "Structure"]


def test_a_report_that_was_stored_without_labels_is_given_them():
    report = BOOK.evaluate(BARGE | {"vessel": {}})
    report.checks["scope.length"].missing_labels.clear()
    checks = BOOK.labelled(report).checks
    assert [each.en for each in checks["scope.length"].remarks] == ["Missing: Vessel › Length"]
    assert [each.en for each in checks["hull.2.length"].remarks] == ["Missing: Hull › Holds (no. 2) › Length"]


def test_a_file_that_was_not_supplied_is_named():
    with pytest.raises(InputError, match=r"hull\.stl was not supplied"):
        no_files("hull.stl")


class TestFace:
    FACE = Face(computed={"freeboard_mm": "hull.freeboard_mm"}, least_freeboard="hull.freeboard_mm")

    def test_every_figure_needs_a_label(self):
        with pytest.raises(ValueError, match="no label in FIGURES for colour"):
            Face(stated=("length_m", "colour"))

    def test_an_assessment_gives_what_is_stated_and_what_is_computed(self):
        assert self.FACE.assessed({"length_m": 30}, barge(30)) == {"length_m": 30, "freeboard_mm": 200}
        assert self.FACE.assessed({"length_m": 30}, None) == {"length_m": 30}

    def test_a_copy_stands_until_it_is_computed_or_assessed_as_another(self):
        values = {"length_m": 30, "breadth_m": 6, "depth_m": 2, "freeboard_mm": 200}
        copied = {name: Figure(number, "Booklet") for name, number in values.items()}
        assessed = {"length_m": 30, "breadth_m": 7, "freeboard_mm": 200}
        assert list(self.FACE.still_copied(copied, assessed)) == ["length_m", "depth_m"]

    @pytest.mark.parametrize(
        ("figures", "wrong"),
        [
            ({"freeboard_mm": 199}, ["freeboard_mm"]),
            ({"freeboard_mm": 200}, []),
            ({"freeboard_mm": 1999, "depth_m": 2}, []),
            ({"freeboard_mm": 2000, "depth_m": 2}, ["freeboard_mm"]),
            ({"net_tonnage": 50, "gross_tonnage": 50}, []),
            ({"net_tonnage": 51, "gross_tonnage": 50}, ["net_tonnage"]),
            ({"net_tonnage": 51}, []),
            ({"gross_tonnage": 50}, []),
        ],
    )
    def test_the_figures_are_held_against_each_other(self, figures, wrong):
        assert [name for name, _ in self.FACE.contradictions(figures, barge(30))] == wrong
