import pytest

from shipsurvey import calculations
from shipsurvey.calculations import carriage, evaluate
from shipsurvey.calculations.core import OutOfScope, Subject, value
from shipsurvey.errors import InputError
from shipsurvey.text import Text
from tests.calculations.rulebooks.fishing.boat import BOOK, particulars

VESSEL = particulars({})["vessel"]


def carry(vessel):
    return carriage.must_carry({"rulebook": BOOK, "vessel": vessel})


def test_the_vessel_section_alone_decides_everything():
    answer = carry(VESSEL)
    wording = {name: row.wording.en for name, row in answer.rows.items()}
    assert answer.needs == []
    assert wording["lifesaving.lifejackets"] == "≥ 4"
    assert wording["fire.extinguishers"] == "≥ 5"
    assert wording["pollution.oil_filter"] == "≥ 0.04 m³/h"
    assert wording["navigation.sounding"] == "required"
    assert wording["radio.communication"] == "a VHF set, or a loudhailer of 25 W or more"
    assert "5.9 L" in answer.rows["pollution.oil_filter"].notes[0].en  # 0.05 × 58 + 3
    assert not {"navigation.compass", "fire.pump", "pollution.sewage", "steering.auxiliary"} & wording.keys()


def test_a_large_vessel_is_decided_too():
    answer = carry(VESSEL | {"length_m": 28, "area": "A", "persons": 15, "engine_powers_kw": [180, 180]})
    assert answer.needs == []
    assert {"navigation.compass", "fire.pump", "pollution.sewage", "steering.auxiliary"} <= answer.rows.keys()
    assert answer.rows["pollution.nox_engines"].requirement == 2


def test_an_undecided_row_names_its_input():
    answer = carry({"length_m": 18})
    jackets = answer.rows["lifesaving.lifejackets"]
    assert (jackets.requirement, jackets.needs) == (None, ["vessel.persons"])
    assert answer.rows["lifesaving.lifebuoys"].requirement == 2
    assert answer.scope_needs == ["vessel.engine_powers_kw", "vessel.generator_kw"]
    assert all(name.startswith("vessel.") for name in answer.needs)


def test_the_answer_is_what_the_checks_enforce():
    checks = evaluate(particulars({})).checks
    assert all(checks[name].required == row.requirement for name, row in carry(VESSEL).rows.items())


def test_a_vessel_outside_the_book_gets_no_list():
    answer = carry(VESSEL | {"length_m": 30})
    assert (answer.groups, len(answer.out_of_scope)) == ([], 1)


class Values(Subject):
    name = "trial"
    title = Text.same("Trial")

    @value("1", "m", zh="", en="")
    def known(self):
        return self.vessel.length_m

    @value("1", zh="", en="")
    def unknown(self):
        return self.vessel.persons

    @value("1", zh="", en="")
    def beyond(self):
        raise OutOfScope("超出", "beyond the table")


def test_values_are_rows_too(monkeypatch):
    monkeypatch.setitem(vars(calculations.rulebook("inland-fishing-2017")), "carriage", [Values])
    rows = carry({"length_m": 18}).rows
    assert [row.wording.en for row in rows.values()] == ["18 m", "depends on vessel.persons", "for the surveyor"]
    assert rows["trial.beyond"].notes[0].en == "beyond the table"


def test_a_book_with_no_carriage_says_so():
    with pytest.raises(InputError, match="lists no equipment"):
        carriage.must_carry({"rulebook": "coastal-load-lines-2020"})
