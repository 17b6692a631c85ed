"""Random fleets in random mixtures of forms give the true register or a question, and never a different register.

`fleet.py` invents the truth, `forms/` has the ways of laying it out, and `statements.py` says what must hold.

A failure prints its seed and the fewest of its forms that still fail. `--long` runs many more layouts, and `-s` shows
the counts. SHIPSURVEY_SEEDS=17 or SHIPSURVEY_SEEDS=100-199 picks the layouts; one seed alone prints its sheets too.
"""

from collections import Counter
from dataclasses import replace

import pytest

from tests.ledgers.layouts import clerk, statements
from tests.ledgers.layouts.drawing import FORMS, Layout, draw
from tests.support import seeds

LAYOUTS, LONG_LAYOUTS = len(FORMS), 2000
MOST_REPORTED = 12


def breaches_of(office, recipe):
    layout = Layout(recipe)
    return statements.breaches(layout, clerk.load(office, layout))


def report(office, recipe, statement):
    """Leaves out each form without which the statement still fails."""
    least = recipe
    for form in recipe.forms:
        fewer = replace(least, forms=tuple(each for each in least.forms if each is not form))
        if statement in breaches_of(office, fewer):
            least = fewer
    return f"{statement}: {breaches_of(office, least)[statement]}\n  {recipe}\n  fails with only {least}"


def test_any_layout_gives_the_true_register_or_a_question(office, request):
    chosen, endings, failures = seeds(request.config, LAYOUTS, LONG_LAYOUTS), Counter(), []
    for recipe in map(draw, chosen):
        try:
            layout = Layout(recipe)
            outcome = clerk.load(office, layout)
        except Exception as error:
            error.add_note(str(recipe))
            raise
        if len(chosen) == 1:
            print(recipe, *layout.sheets, outcome, sep="\n")
        failures += [(recipe, statement) for statement in statements.breaches(layout, outcome)]
        endings["asked" if outcome.questions else "clean"] += 1
        endings["of plain forms only"] += recipe.plain

    print(f"\n{len(chosen)} layouts: {dict(endings)}")
    if failures:
        reports = [report(office, *failure) for failure in failures[:MOST_REPORTED]]
        pytest.fail("\n".join([f"{len(failures)} breaches", *reports]), pytrace=False)
    if len(chosen) >= LAYOUTS:
        assert endings["clean"] > 0.6 * len(chosen), "a reader that always asked would pass"
        assert endings["asked"] > 0.1 * len(chosen), "too few questions are put to the test"
    assert office.sql("SELECT count(*) FROM events") == [(0,)]
