"""What to ask about a vessel: what applies to it, all that is missing, all that is wrong, and what is required."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from shipsurvey.calculations.core import Report, Rulebook, inputs, results
from shipsurvey.calculations.core.evaluation import ReadFile
from shipsurvey.calculations.core.fields import about
from shipsurvey.calculations.core.inputs import Input
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions import lenient
from shipsurvey.calculations.questions.ahead import Outlook, look_ahead, look_ahead_again
from shipsurvey.calculations.questions.watched_run import WatchedRun
from shipsurvey.errors import InputError
from shipsurvey.text import Text

_ROW_NUMBER = re.compile(r"\[\d+\]")


@dataclass(frozen=True)
class Question:
    input: Input
    certain: bool
    """False if it is needed only for some answers to the others."""
    checks: frozenset[str]
    instead: list[Input]
    """Those that together make it needless."""

    def result(self) -> results.Wanted:
        asked = self.input
        choices = [results.Choice(code=code, label=label) for code, label in asked.choices.items()]
        return results.Wanted.of(
            asked, name=asked.path, choices=choices, instead=[each.path for each in self.instead], certain=self.certain
        )


@dataclass(frozen=True)
class Review:
    problems: dict[str, Text]
    """By path. One that belongs to no field is under ""."""
    report: Report | None
    """Of what is sound. None if a rule refused it."""
    missing: list[Question]
    """In the order of a form. The fields of a list that is missing follow it, as those of its first row."""
    unanswered: list[str]
    """Deciding facts that are left out."""
    requirements: dict[str, Text]
    _bearing: frozenset[str] = field(repr=False)
    optional: list[Input] = field(default_factory=list)
    """What a rule would also take, in the sections that lack something. Some earn an exemption, or another road."""

    def applies(self, path: str) -> bool:
        """Whether a rule reads the field for this vessel, or will for some answer that is yet to be given."""
        return path in self._bearing or path.rpartition(".")[2] == "name"


def review(
    book: Rulebook,
    data: Mapping[str, Any],
    read_file: ReadFile = no_files,
    *,
    exhibits: bool = False,
    repeated: bool = False,
) -> Review:
    """Bad values raise nothing here. They are listed as problems, and otherwise count as left out.

    `repeated` is for a form, which asks again at each change. The first answer is then slower, and the rest quicker.
    """
    sound, problems = lenient.sound_part(book, data)
    run = WatchedRun(book.parse(sound), read_file, exhibits=exhibits)
    try:
        report = book.report(run)
    except InputError as error:
        report = None
        run.refusals.append(error)
    for refusal in run.refusals:
        report = None
        problems.setdefault(lenient.path_in(book, refusal.text), inputs.with_labels(refusal.text, book.model, sound))
    outlook = (look_ahead_again if repeated else look_ahead)(book, sound, read_file, run.undecided)
    questions = [each for each in _questions(book, sound, run, outlook) if each.input.path not in problems]
    offered = (other.path for each in questions for other in (each.input, *each.instead))
    bearing = {*run.read, *outlook.read, *offered, *problems}
    unanswered = [path for path in run.particulars.assumptions(read_only=False) if _is_asked(path, bearing)]
    optional = _optional(book, sound, bearing, questions)
    applying = _with_owners({*bearing, *unanswered})
    return Review(problems, report, questions, unanswered, run.requirements, applying, optional)


def with_all_that_is_missing(report: Report, missing: list[Question]) -> results.Checked:
    """Each check names the inputs that it will go on to need, after the one at which it stopped."""
    assessment, paths = report.result(), {each.input.path for each in missing}
    outermost = [each for each in missing if not any(owner in paths for owner in _owners(each.input.path))]
    checks = []
    for check in assessment.checks:
        further = (each.input.path for each in outermost if check.missing and check.id in each.checks)
        checks.append(check.model_copy(update={"missing": list(dict.fromkeys([*check.missing, *further]))}))
    return results.Checked.of(assessment, checks=checks, missing=[each.result() for each in missing])


def _is_asked(path: str, bearing: set[str]) -> bool:
    return path in bearing or path.startswith("vessel.")


def _with_owners(paths: set[str]) -> frozenset[str]:
    """A section, a list and a row apply when anything in them does."""
    return frozenset(paths.union(*map(_owners, paths)))


def _owners(path: str) -> list[str]:
    return [path[:end] for end, character in enumerate(path) if character in ".["]


def _questions(book: Rulebook, sound: Mapping[str, Any], run: WatchedRun, outlook: Outlook) -> Iterator[Question]:
    asked = {*run.lacked, *outlook.asked}
    offered = asked.union(*(each.instead for path in asked if (each := inputs.find(book.model, path))))
    paths = asked.union(_not_ruled_out(book, sound, offered))
    found = (inputs.find(book.model, path, sound) for path in paths)
    for each in sorted(filter(None, found), key=lambda each: _position(book, each.path)):
        checks = frozenset(run.lacked.get(each.path, set()) | outlook.asked.get(each.path, set()))
        certain = each.path in run.lacked or each.path in outlook.certain
        instead = (inputs.find(book.model, path, sound) for path in each.instead)
        yield Question(each, certain, checks, list(filter(None, instead)))


def _optional(book: Rulebook, sound: Mapping[str, Any], bearing: set[str], questions: list[Question]) -> list[Input]:
    asked = {each.input.path for each in questions}
    sections = {path.partition(".")[0] for path in asked}
    paths = (path for path in bearing - asked if path.partition(".")[0] in sections and path.count(".") == 1)
    found = filter(None, (inputs.find(book.model, path, sound) for path in paths))
    blank = (each for each in found if each.value is None and about(each.field).absence == "default")
    return sorted(blank, key=lambda each: _position(book, each.path))


def _not_ruled_out(book: Rulebook, sound: Mapping[str, Any], asked: set[str]) -> Iterator[str]:
    """Trials can miss a rare case. So a table or a list that is missing whole is asked for with all its fields."""
    for found in filter(None, (inputs.find(book.model, path, sound) for path in asked)):
        if found.value is None and (model := inputs.rows_model(found.kind)):
            owner = f"{found.path}[1]" if found.kind.inner else found.path
            fields = {f"{owner}.{name}": each for name, each in model.model_fields.items() if name != "name"}
            yield from fields
            needed = {path for path, each in fields.items() if about(each).absence == "missing"}
            yield from _not_ruled_out(book, sound, needed)


def _position(book: Rulebook, path: str) -> list[int]:
    position, steps = [], path.split(".")
    for end, step in enumerate(steps, 1):
        found = inputs.find(book.model, ".".join(steps[:end]))
        assert found
        row = _ROW_NUMBER.search(step)
        position += [list(found.owner.model_fields).index(found.name), int(row[0][1:-1]) if row else 0]
    return position
