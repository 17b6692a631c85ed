"""The stored format."""

import pytest

from shipsurvey.domain import events as ev
from tests.domain.ships import certified


def test_a_history_comes_back_from_storage_as_it_was():
    events = [entry.event for entry in certified().history]
    assert [ev.load(event.type, ev.dump(event)) for event in events] == events


def test_what_an_older_entry_leaves_unsaid_is_not_claimed():
    applied = ev.load("survey_applied", '{"on": "2021-06-15", "survey": 1, "kind": "initial"}')
    extended = ev.load("extended", '{"on": "2021-06-15", "until": "2021-07-01"}')
    assert (applied.office_id, applied.new_build, extended.months) == (0, False, 0)


def test_a_stored_term_is_an_ordinary_one_unless_it_says_otherwise():
    stored = certified().history[-1].event.model_dump_json(exclude={"term": {"special"}})
    assert ev.load("certified", stored).term.renewal.kind == "renewal"


@pytest.mark.parametrize(("changes", "changes_hands"), [({"owner": "乙"}, True), ({"name": "乙"}, False)])
def test_a_new_name_is_not_a_change_of_hands(changes, changes_hands):
    assert ev.Applied(on="2021-08-01", survey=1, kind="occasional", changes=changes).changes_hands is changes_hands
