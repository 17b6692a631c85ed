"""Seeded lives of vessels under each regime, with every safety statement checked at every step.

The statements are in `in_force.py`, `of_steps.py` and `way_back.py`. Four more are about the register itself: a
refused step writes nothing, only the product's own errors are raised, their Chinese shows no code name, and the audit
finds nothing afterwards.

A failure prints the shortest life that breaks each statement. `--long` runs many more lives, `-s` shows the counts,
and SHIPSURVEY_SEEDS=17 or SHIPSURVEY_SEEDS=100-199 picks the lives.

To try an earlier version, copy this folder into a checkout of it and run it there. Steps and fields that it lacks are
passed over. The first release, 746d98a, breaks most of the statements within SHIPSURVEY_SEEDS=0-24.
"""

import pytest

from tests.safety import way_back
from tests.safety.life import Life
from tests.safety.machine import Machine
from tests.safety.product import audit
from tests.safety.scene import EXAMPLES
from tests.safety.tally import Tally
from tests.support import seeds

LIVES, LONG_LIVES, TURNS = 4, 100, 30


@pytest.mark.parametrize("rulebook", EXAMPLES)
def test_no_history_breaks_a_safety_statement(office, printer, rulebook, request):
    tally, last_days = Tally(), []
    for seed in seeds(request.config, LIVES, LONG_LIVES):
        life = Life(office, printer, tally, seed)
        machine = Machine(life, rulebook)
        machine.run(TURNS)
        way_back.find(machine)
        last_days.append(life.today)

    print(f"\n{rulebook}: {tally.counts()}")
    if tally.breaches:
        pytest.fail(tally.shortest_stories(), pytrace=False)
    assert tally.signed >= len(last_days), "too few surveys reach a signature for the statements to mean much"
    with office.on(max(last_days)).acting(snapshot=True) as work:
        assert audit.audit(work).problems == []
