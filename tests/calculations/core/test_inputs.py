"""Finding an input by its path, and the words for it."""

from typing import Literal

import pytest
from pydantic import BaseModel

from shipsurvey.calculations.core import MissingInput, Section, deciding, fields, given, inputs, optional
from shipsurvey.text import Text

KINDS = {"full": Text("满载", "Full load")}


class Load(Section):
    name: str | None = optional("名称", "Name")
    kind: Literal["full", "light"] = given("种类", "Kind", choices=KINDS)
    mass_t: float = given("质量", "Mass", instead=["kind", "deck.spans_m"])


class Deck(Section):
    loads: list[Load] = given("装载", "Loads")
    spans_m: list[float] = given("跨距", "Spans")
    kinds: list[Literal["full", "light"]] = given("种类", "Kinds", choices=KINDS)
    usual: Literal["full"] | None = deciding("常用", "Usual", choices=KINDS)
    crane_t: float | None = deciding("起重机", "Crane")
    open: bool = deciding("敞开", "Open", False)
    extras: list[Load] = deciding("附加", "Extras", [])
    note_m: str | None = optional("甲板", "Deck")


class Particulars(Section):
    deck: Deck = given("甲板", "Deck")


DECK = {"loads": [{"name": "sand", "mass_t": 2}, {"mass_t": 3}], "spans_m": [1.5, 2], "kinds": ["full", "light"]}


def found(path):
    return inputs.find(Particulars, path, {"deck": DECK})


@pytest.mark.parametrize(
    ("path", "label", "value"),
    [
        ("deck.loads[1].mass_t", "Deck › Loads (sand) › Mass", 2),
        ("deck.loads[2].mass_t", "Deck › Loads (no. 2) › Mass", 3),
        ("deck.loads[3].mass_t", "Deck › Loads (no. 3) › Mass", None),
        ("deck.loads[0].mass_t", "Deck › Loads (no. 0) › Mass", None),
        ("deck.loads[].mass_t", "Deck › Loads › Mass", None),
        ("deck.loads[kind = full].mass_t", "Deck › Loads (Full load) › Mass", None),
        ("deck.loads[2]", "Deck › Loads (no. 2)", {"mass_t": 3}),
        ("deck.spans_m[1]", "Deck › Spans (no. 1)", 1.5),
        ("deck.extras[1]", "Deck › Extras (no. 1)", None),
        ("deck.note_m", "Deck", None),
    ],
)
def test_a_path_gives_a_label_and_a_value(path, label, value):
    assert (found(path).label.en, found(path).value) == (label, value)


def test_a_row_of_a_kind_is_titled_by_its_kind():
    assert found("deck.loads[kind = full]").title.en == "Loads (Full load)"


@pytest.mark.parametrize("path", ["", "hull", "deck.colour", "deck.spans_m.length", "deck.loads[x]"])
def test_a_path_to_nothing_is_its_own_label(path):
    assert (found(path), inputs.label_at(Particulars, path)) == (None, Text.same(path))


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("deck.spans_m", "Deck › Spans [deck.spans_m]: 1.5, 2 m"),
        ("deck.kinds", "Deck › Kinds [deck.kinds]: Full load, light"),
        ("deck.loads", "Deck › Loads [deck.loads]: 2 listed"),
        ("deck.loads[1]", "Deck › Loads (sand) [deck.loads[1]]"),
        ("deck.crane_t", "Deck › Crane [deck.crane_t]"),
    ],
)
def test_a_message_gives_the_value_if_it_fits_in_a_line(path, words):
    assert found(path).with_value.en == words


def test_a_list_of_one_is_worded_like_any_other():
    assert found("deck.loads").worded([{}]).en == "1 listed"


def test_only_a_number_has_a_unit():
    assert [found(f"deck.{name}").unit for name in ("crane_t", "spans_m", "note_m")] == ["t", "m", ""]


@pytest.mark.parametrize(
    ("name", "choices"),
    [
        ("kinds", {"full": "Full load", "light": "light"}),
        ("usual", {"none": "None", "full": "Full load"}),
        ("crane_t", {}),
    ],
)
def test_none_is_a_choice_only_of_a_deciding_fact_that_has_others(name, choices):
    assert {code: label.en for code, label in found(f"deck.{name}").choices.items()} == choices


def test_an_alternative_is_a_neighbour_unless_it_has_a_whole_path():
    assert found("deck.loads[2].mass_t").instead == ["deck.loads[2].kind", "deck.spans_m"]


def test_paths_give_way_to_labels_in_the_chinese_alone():
    text = Text("见deck.loads[1].mass_t和hull.stl", "see deck.loads[1].mass_t")
    assert inputs.with_labels(text, Particulars, {"deck": DECK}) == Text(
        "见甲板 › 装载（sand） › 质量和hull.stl", text.en
    )
    assert inputs.without_rows("a[12].b[].c") == "a.b.c"


class TestFields:
    @pytest.mark.parametrize("kind", [given, deciding, optional])
    def test_a_field_is_shared_by_sisters_unless_it_says_otherwise(self, kind):
        assert fields.about(kind("甲", "A")).per_vessel is False
        assert fields.about(kind("甲", "A", per_vessel=True)).per_vessel is True

    def test_a_plain_field_claims_nothing(self):
        class Plain(BaseModel):
            size: int = 0

        field = Plain.model_fields["size"]
        assert (fields.about(field).absence, fields.about(field).per_vessel) == ("default", False)
        assert (fields.label_of(field), fields.choices_of(field)) == (Text("", ""), {})

    def test_no_means_none_only_where_none_is_an_answer(self):
        deck = Deck(crane_t=False, open="no", note_m="none", usual="满载", kinds=["Full load"])
        assert (deck.crane_t, deck.open, deck.note_m, deck.usual, deck.kinds) == (None, False, "none", "full", ["full"])


class TestSections:
    def test_a_deciding_fact_is_had_by_default_unless_the_default_is_none(self):
        deck = Deck()
        assert [deck.has(name) for name in ("open", "crane_t", "spans_m", "note_m")] == [True, False, False, False]
        assert list(deck.assumptions()) == ["crane_t", "open"]

    def test_only_what_the_file_gives_is_stated(self):
        deck = Deck(crane_t="none", spans_m="", note_m=None)
        assert [deck.states(name) for name in ("crane_t", "open", "spans_m", "note_m")] == [True, False, False, False]

    @pytest.mark.parametrize("method", [Deck.states, Deck.path])
    def test_a_misspelt_field_is_refused(self, method):
        with pytest.raises(AttributeError, match="no field 'span'"):
            method(Deck(), "span")

    def test_what_is_known_includes_the_defaults(self):
        assert Deck(open=True).known() == {"usual": None, "crane_t": None, "open": True, "extras": [], "note_m": None}

    def test_looking_for_rows_assumes_a_default_but_lacks_nothing(self):
        deck = Deck()
        assert (deck.rows_of("loads"), deck.rows_of("extras"), list(deck.assumptions())) == (None, [], ["extras"])

    def test_what_was_read_before_a_section_was_placed_is_no_assumption(self):
        particulars = Particulars(deck={"loads": [{}]})
        assert particulars.deck.open is False
        particulars.locate("")
        assert list(particulars.assumptions()) == []
        with pytest.raises(MissingInput) as absent:
            _ = particulars.deck.loads[0].mass_t
        assert absent.value.fields == ("deck.loads[1].mass_t",)
