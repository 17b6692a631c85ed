"""`make test` tries a seeded few of each example's spoilt inputs, and `make spoil` tries them all."""

from random import Random

import pytest

from tests.calculations.spoiling.spoils import FILES, harmless, spoils

SAMPLE = 12


@pytest.mark.parametrize("example", FILES)
def test_a_spoilt_input_stops_the_pass_or_is_reviewed_as_harmless(example, request):
    unreviewed = [spoil for spoil in spoils(example) if not spoil.is_reviewed()]
    if not request.config.getoption("--long"):
        unreviewed = Random(example).sample(unreviewed, min(SAMPLE, len(unreviewed)))
    assert [str(spoil) for spoil in unreviewed if spoil.goes_unnoticed()] == []


@pytest.mark.parametrize("example", FILES)
def test_the_reviewed_lists_hold_nothing_stale(example, request):
    listed = [spoil for spoil in spoils(example) if (spoil.way, spoil.field) in harmless(example)]
    if request.config.getoption("--long"):
        listed = [spoil for spoil in listed if spoil.goes_unnoticed()]
    assert {(spoil.way, spoil.field) for spoil in listed} == harmless(example)
