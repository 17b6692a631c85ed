"""What holds for every kind of product."""

import copy
import random

import pytest

from shipsurvey import calculations
from shipsurvey.calculations.core import Report
from shipsurvey.calculations.rulebooks.equipment.products import PRODUCTS, identity, judge
from shipsurvey.errors import InputError
from tests.calculations.rulebooks.equipment.records import failures, record

each_kind = pytest.mark.parametrize("kind", PRODUCTS)
MARKINGS = {
    "anchor": "2475 kg KR A-26-031",
    "chain": "KR G2 44 C-26-114",
    "offshore_chain": "KR-R3 76 M-26-007",
    "accessory": "KR G2 44 K-26-052",
    "wire_rope": "KR 6x24 W-26-208",
    "fibre_rope": "KR F-26-090; Polypropylene, grade 2; 45 mm, 200 m, 186 kg; F-26-090; 示例绳缆厂 Sample Ropery",
    "tarpaulin": "KR 示例帆布厂 Sample Canvas Works TA T-26-017",
    "side_scuttle": "KR RPB S-26-044",
    "window": "KR RPE R-26-045",
}


def leaves(content, path=()):
    if isinstance(content, dict) or (isinstance(content, list) and content):
        for key, item in content.items() if isinstance(content, dict) else enumerate(content):
            yield from leaves(item, (*path, key))
    else:
        yield path, content


def changed(content, path, new):
    content = parent = copy.deepcopy(content)
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = new
    return content


@each_kind
def test_the_example_passes_and_its_certificate_has_the_marking(kind):
    report = calculations.evaluate(record(kind))
    assert report.verdict == "pass"
    assert {value.id: str(value.value) for value in report.certified}[f"{kind}.marking"] == MARKINGS[kind]
    assert list(PRODUCTS[kind].model.model_fields) == ["maker", kind]
    assert Report.model_validate_json(report.model_dump_json()).summary() == report.summary()


def test_the_failing_chain():
    found = failures(judge(record("chain_failing")))
    assert found == {"breaking_tests", "lengths.3.proof_test", "mechanical_tests.1.weld_impact"}


@each_kind
def test_an_empty_record_is_incomplete(kind):
    assert judge({"product": kind}).verdict == "incomplete"


@each_kind
def test_no_field_of_an_example_can_be_left_out_unnoticed(kind):
    example = record(kind)
    paths = [path for path, _ in leaves(example) if isinstance(path[-1], str) and path[-1] not in ("product", "name")]
    reports = {path: judge(changed(example, path, None)) for path in paths}
    assert [path for path, report in reports.items() if report.verdict == "pass" and not report.assumed] == []


@each_kind
def test_every_answer_of_yes_in_an_example_is_needed(kind):
    example = record(kind)
    choices = ("hinged", "is_diameter", "studs_welded", "wrap_withstood")  # One wire of a rope may fail.
    paths = [path for path, item in leaves(example) if item is True and path[-1] not in choices]
    assert [path for path in paths if judge(changed(example, path, False)).verdict != "fail"] == []


@each_kind
def test_odd_values_give_a_verdict_or_a_clear_error(kind):
    chance, example, verdicts = random.Random(8), record(kind), 0
    paths = [path[:length] for path, _ in leaves(example) for length in range(2, len(path) + 1)]
    for _ in range(40):
        try:
            judge(changed(example, chance.choice(paths), chance.choice([0, 1, 0.001, 5, 200, 9000, [], {}, None])))
            verdicts += 1
        except InputError:
            continue
    assert verdicts > 5


def test_identity():
    found = identity(record("chain") | {"product": " Chain "})
    assert found == {
        "kind": "chain",
        "maker": "示例锚链厂 Sample Chain Works",
        "serial": "C-26-114",
        "test_no": "C-26-114",
    }
    with pytest.raises(InputError, match=r"maker\.serial_no"):
        identity({"product": "chain", "maker": {"manufacturer": "Sample"}})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"product": "chian"}, "did you mean chain"),
        ({"product": ["chain", 1]}, "must be one of"),
        ({"product": "chain", "rulebook": "inland-fishing-2017"}, "rulebook"),
        ({"product": "chain", "anchor": {}}, "anchor: unknown key"),
        ({"product": "chain", "maker": {"serial_no": " "}}, "serial_no"),
    ],
)
def test_unusable_records(content, message):
    with pytest.raises(InputError, match=message):
        calculations.evaluate(content)
