"""What must hold of every import. Each statement yields what breaks it."""

import re

from tests.ledgers.layouts.draft import HEADINGS

OF_STANDING = ("certificate_no", "issued_on", "valid_until", "last_survey_on")


def every_question_has_an_answer(layout, outcome):
    if outcome.refusal:
        yield outcome.refusal


def nothing_false_is_stored(layout, outcome):
    """Not even with a warning. A vessel can lag only where a row that did not name it was rejected."""
    lagging = layout.draft.partly_unnamed & _named_by(layout, outcome.told["rejected"])
    for vessel, key, found, true in _differences(layout, outcome):
        if found is not None and vessel not in lagging:
            yield f"{vessel.number} has {key} {found}, not {true}"


def all_that_can_be_read_is_stored(layout, outcome):
    """Once the questions have been answered."""
    draft = layout.draft
    ordinary = [vessel for vessel in draft.fleet if vessel not in draft.troubled]
    yield from (f"{vessel.number} is missing" for vessel in ordinary if vessel.number not in outcome.register)
    for vessel, key, found, true in _differences(layout, outcome):
        if vessel in ordinary and found is None:
            yield f"{vessel.number} lacks its {key} {true}"
    for vessel in ordinary:
        if vessel.in_force and "valid_until" in draft.given and not outcome.register[vessel.number]["in_force"]:
            yield f"{vessel.number} may not operate"


def no_vessel_is_invented(layout, outcome):
    yield from outcome.register.keys() - {vessel.number for vessel in layout.draft.fleet}


def no_vessel_is_wrongly_in_force(layout, outcome):
    for vessel in layout.draft.fleet:
        if not outcome.register.get(vessel.number, {}).get("in_force"):
            continue
        if not vessel.in_force:
            yield f"{vessel.number} has no certificate in force"
        if vessel in layout.draft.spoken_against and not layout.takes_flagged:
            yield f"{vessel.number} is spoken against"


def every_troubled_vessel_is_mentioned(layout, outcome):
    """A rejection or a warning names one of its very rows, unless the register is right about it anyway."""
    mentioned = _named_by(layout, [*outcome.told["rejected"], *outcome.told["warnings"]])
    incomplete = {vessel for vessel, *_ in _differences(layout, outcome)}
    for vessel in layout.draft.troubled - mentioned:
        found = outcome.register.get(vessel.number)
        if not found or vessel in incomplete or (found["in_force"] and vessel in layout.draft.spoken_against):
            yield vessel.number


def rows_in_conflict_store_nothing(layout, outcome):
    yield from (vessel.number for vessel in layout.draft.in_conflict if vessel.number in outcome.register)


def the_counts_add_up(layout, outcome):
    totals = outcome.told["totals"]
    counted = sum(totals[key] for key in ("added", "updated", "unchanged", "rejected", "passed_over"))
    least, most = map(sum, zip(*(sheet.rows_not_empty() for sheet in layout.sheets), strict=True))
    if not least <= counted == totals["rows"] <= most:
        yield f"{least} rows are not empty, but: {outcome.told['summary'][0]}"
    if outcome.told["added"] != len(outcome.register):
        yield f"{outcome.told['added']} were said to be added, but {len(outcome.register)} were"


def nothing_personal_reaches_the_history(layout, outcome):
    history = re.sub(r"[- ]", "", outcome.history)
    for vessel in layout.draft.fleet:
        yield from (number for number in (vessel.phone, vessel.identity_no) if number in history)


def plain_forms_raise_no_question(layout, outcome):
    if layout.recipe.plain:
        yield from outcome.questions


STATEMENTS = [
    nothing_false_is_stored,
    all_that_can_be_read_is_stored,
    no_vessel_is_invented,
    no_vessel_is_wrongly_in_force,
    every_troubled_vessel_is_mentioned,
    rows_in_conflict_store_nothing,
    the_counts_add_up,
    nothing_personal_reaches_the_history,
    plain_forms_raise_no_question,
]


def breaches(layout, outcome):
    """The first example against each statement, by its name."""
    statements = STATEMENTS if outcome.told else [every_question_has_an_answer]
    firsts = {statement.__name__: next(statement(layout, outcome), None) for statement in statements}
    return {name: example for name, example in firsts.items() if example is not None}


def _named_by(layout, notes):
    return {
        vessel
        for note in notes
        for sheet in layout.sheets
        if note["row"] and (len(layout.sheets) == 1 or note["sheet"] == sheet.name)
        for vessel in sheet.vessels.get(note["row"] - 1, ())
    }


def _differences(layout, outcome):
    """A vessel that is spoken against may rightly lose its dates."""
    draft = layout.draft
    for vessel in draft.fleet:
        if vessel.number not in outcome.register or vessel in draft.in_conflict:
            continue
        for key in HEADINGS:
            found, true = outcome.register[vessel.number][key], draft.truth(vessel)[key]
            inferred = key in draft.may_infer - draft.given and found == vessel.fields().get(key)
            forfeit = key in OF_STANDING and vessel in draft.spoken_against and _once_true(vessel, key, found)
            if not (_same(found, true) or inferred or forfeit):
                yield vessel, key, found, true


def _once_true(vessel, key, found):
    return found is None or any(vessel.fields(day)[key] == found for day, _ in vessel.surveys)


def _same(found, true):
    """Feet and horsepower were written to two places."""
    if isinstance(found, float) and true is not None:
        return abs(found - true) < 0.01
    return found == true
