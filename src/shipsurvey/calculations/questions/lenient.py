"""Particulars that are still being typed: whatever is wrong is set aside with its reason, and the rest is kept."""

import copy
from collections.abc import Mapping
from typing import Any

from shipsurvey.calculations.core import Rulebook, inputs
from shipsurvey.calculations.core.particulars import as_given
from shipsurvey.errors import InputError, Problem
from shipsurvey.reading.fields import fold
from shipsurvey.text import Text

MOST_ROUNDS = 8
"""A table's own validator runs only once its fields are sound, so one round cannot find everything."""


def sound_part(book: Rulebook, data: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Text]]:
    """What can be used, under the model's own names, and what is wrong with the rest, by path."""
    kept, problems = copy.deepcopy(dict(data)), dict[str, Text]()
    for _ in range(MOST_ROUNDS):
        try:
            return as_given(book.parse(kept)), problems
        except InputError as error:
            for problem in error.problems or [Problem((), error.text)]:
                placed = _placed(book, problem)
                problems.setdefault(placed.path, placed.text)
                _set_aside(kept, placed.location)
    return {}, problems


def path_in(book: Rulebook, message: Text) -> str:
    """The first field that a rule's refusal names."""
    return next((path for path in inputs.PATH.findall(message.en) if inputs.find(book.model, path)), "")


def _placed(book: Rulebook, problem: Problem) -> Problem:
    """A table's refusal belongs beside the field that it begins with. One item's error belongs to its whole line."""
    found = inputs.find(book.model, problem.path)
    model = inputs.rows_model(found.kind) if found else None
    if model is None:
        is_item = problem.location and isinstance(problem.location[-1], int)
        return Problem(problem.location[:-1], problem.text) if is_item else problem
    name = problem.text.en.partition(":")[0].rpartition(".")[2]
    return Problem((*problem.location, name), problem.text) if name in model.model_fields else problem


def _set_aside(content: Any, location: tuple[str | int, ...]) -> None:
    """A row is emptied and not removed, so that the rows after it keep their numbers."""
    if not location:
        content.clear()
        return
    key = _key(content, location[0])
    if key is None:
        return
    if len(location) > 1 and isinstance(content[key], dict | list) and _key(content[key], location[1]) is not None:
        _set_aside(content[key], location[1:])
    elif isinstance(content, list):
        content[key] = {}
    else:
        del content[key]


def _key(content: Any, step: str | int) -> Any:
    if isinstance(content, list):
        return step if isinstance(step, int) and step < len(content) else None
    return next((key for key in content if fold(str(key)) == fold(str(step))), None)
