"""A step in Chinese: choices given by their labels, and refusals with the form's labels for whatever they quote."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from shipsurvey import calculations
from shipsurvey.calculations.core.inputs import with_labels
from shipsurvey.domain import words
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.errors import ShipsurveyError
from shipsurvey.reading.identifiers import half_width
from shipsurvey.reading.labels import labelled
from shipsurvey.services.fleet import registering
from shipsurvey.services.surveys.steps.base import Case, Step
from shipsurvey.text import Text

_CHOICES = ("ground", "purpose", "kind", "recurring")


def with_codes(case: Case, step: Step) -> Step:
    """A refusal lists the choices by their Chinese labels, so each label is taken for its code."""
    for name in _CHOICES:
        given = getattr(step, name, None)
        if isinstance(given, str) and not given.isascii():
            offered = step.options(case).get(name, {})
            codes = [code for code, label in offered.items() if half_width(label.zh) == half_width(given)]
            if len(codes) == 1:
                step = step.model_copy(update={name: codes[0]})
    return step


@contextmanager
def in_its_words(case: Case, step: type[Step]) -> Iterator[None]:
    try:
        yield
    except ShipsurveyError as error:
        text = labelled(error.text, step, _codes(case, step))
        error.text = with_labels(text, calculations.rulebook(case.cycle.rulebook).model)
        raise


def _codes(case: Case, step: type[Step]) -> dict[str, Text]:
    regime = case.cycle.regime
    codes = {name: book.name for name, book in RULEBOOKS.items()} | words.OBLIGATIONS
    for fact in registering.RegimeFacts.model_fields:
        codes |= registering.choices(regime.rulebook, fact)
    for rules in (regime.documents, regime.temporary, regime.grounds):
        codes |= {name: rule.text for name, rule in rules.items()}
    with suppress(ShipsurveyError):  # What refused the step may refuse these too.
        if case.number:
            found = case.evidence
            codes |= {name: check.label for name, check in found.report.checks.items()} if found.report else {}
            codes |= {line.id: line.text for line in found.lines}
            codes |= {each.target: each.text for each in found.obstacles if each.target not in codes}
        for options in step.options(case).values():
            codes = {**options, **codes}
    return codes
