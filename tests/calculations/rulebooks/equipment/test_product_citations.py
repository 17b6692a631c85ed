"""How a ship cites product certificates, and whether they are for what is fitted."""

# ruff: noqa: E501

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.rulebooks.equipment.hatches.inputs import Tarpaulins
from shipsurvey.calculations.rulebooks.equipment.products import Citation, cited, judge
from shipsurvey.calculations.rulebooks.equipment.products.citations import Certified, Fitted
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.records import judged, record

OURS = {"certificate_no": "P-1"}
WIRE = OURS | {"kind": "wire"}


def citations(**anchoring):
    return cited(calculations.rulebook("kr-hull-equipment-2012").parse({"anchoring": anchoring}))


def test_the_claims_of_a_ship_are_values_of_the_products_that_it_carries():
    number = {"certificate_no": "P-1"}
    found = citations(
        anchor_kind="stockless",
        anchors=[number | {"mass_kg": 2475}],
        chain_grade=2,
        chains=[number | {"diameter_mm": 44}],
        accessories=[number | {"grade": 2, "chain_diameter_mm": 44}],
        wire_cables=[number | {"breaking_load_kn": 514}],
        towlines=[number | {"kind": "wire", "breaking_load_kn": 514, "diameter_mm": 33.5}],
        mooring_ropes=[number | {"kind": "fibre", "breaking_load_kn": 203, "diameter_mm": 45}],
    )
    assert [len(citation.claims) for citation in found] == [2, 3, 2, 1, 2, 2]
    for citation in found:
        (kind,) = citation.kinds
        assert citation.claims.items() <= judge(record(kind)).values.items()


def test_only_rows_with_a_number_are_citations():
    found = citations(anchors=[{"certificate_no": " "}, {"outside_certificate_no": " X 9 ", "mass_kg": 900}])
    assert found == [
        Citation(
            "anchoring.anchors[2].outside_certificate_no",
            "X 9",
            True,
            ("anchor",),
            {"anchor.mass_kg": 900},
            Fitted(1, 0, 0),
        )
    ]
    assert cited(calculations.rulebook("inland-fishing-2017").parse({})) == []


@pytest.mark.parametrize(
    "rope", [{"certificate_no": "1"}, {"kind": "wire", "certificate_no": "1", "outside_certificate_no": "2"}]
)
def test_an_unclear_citation_is_refused(rope):
    with pytest.raises(InputError, match=r"towlines\[1\].*certificate_no"):
        citations(towlines=[rope])


def mismatch(kind, path, rows, **changes):
    section, name = path.split(".")
    first, *_ = cited(calculations.rulebook("kr-hull-equipment-2012").parse({section: {name: rows}}))
    return first.mismatch(kind, judged(kind, **changes))


@pytest.mark.parametrize(
    ("kind", "path", "rows", "most", "too_much", "words"),
    [
        # Four lengths of 27.5 m, and 3% for their shackles.
        ("chain", "anchoring.chains", lambda x: [OURS | {"length_m": x}], 113.3, 113.4, "110 m, and the ship lists 113.4 m"),
        ("chain", "anchoring.chains", lambda x: [OURS | {"length_m": 82.5}, {"certificate_no": " p-1", "length_m": x}], 27.5, 55, "137.5 m"),
        # Two coils of 190 m.
        ("wire_rope", "anchoring.wire_cables", lambda x: [OURS | {"length_m": 10}, OURS | {"length_m": x}], 190, 191, "190 m in one piece"),
        ("wire_rope", "anchoring.mooring_ropes", lambda x: [WIRE | {"length_m": 95, "count": x}], 4, 5, "380 m, and the ship lists 475 m"),
        ("fibre_rope", "anchoring.mooring_ropes", lambda x: [OURS | {"kind": "fibre", "length_m": 200}] * x, 4, 5, "800 m"),
        ("accessory", "anchoring.accessories", lambda x: [OURS] * x, 16, 17, "16 pieces, and the ship lists 17"),
        ("anchor", "anchoring.anchors", lambda x: [OURS] * x, 1, 2, "lists 2"),
    ],
)  # fmt: skip
def test_no_more_is_fitted_than_was_certified(kind, path, rows, most, too_much, words):
    assert mismatch(kind, path, rows(most)) is None
    assert words in mismatch(kind, path, rows(too_much)).en


def test_rows_under_other_certificates_are_not_counted():
    others = [{"certificate_no": "P-2", "length_m": 110}, {"outside_certificate_no": "P-1", "length_m": 110}]
    assert mismatch("chain", "anchoring.chains", [OURS | {"length_m": 110}, *others]) is None


def test_each_layer_of_tarpaulin_is_a_piece():
    assert Tarpaulins(layers=3).pieces() == 3


def test_a_figure_that_differs_is_named_in_chinese_by_its_label():
    found = mismatch("chain", "anchoring.chains", [OURS | {"diameter_mm": 46}])
    assert (found.zh, found.en) == ("载明公称直径为 44，不是 46", "gives chain.diameter_mm as 44, not 46")


def test_a_figure_that_the_certificate_lacks_is_not_taken_on_trust():
    assert "46" in mismatch("chain", "anchoring.chains", [OURS | {"diameter_mm": 46}], diameter_mm=None).en


def test_a_sister_never_copies_a_certificate():
    assert all(about(Certified.model_fields[name]).per_vessel for name in ("certificate_no", "outside_certificate_no"))
