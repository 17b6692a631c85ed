"""What to ask about a vessel: what applies to it, all that is missing, all that is wrong, and what is required."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from shipsurvey.calculations.core import Finding, Member, NotApplicable, Report, Rulebook, Section, Subject, inputs
from shipsurvey.calculations.core.evaluation import Evaluation, ReadFile
from shipsurvey.calculations.core.inputs import Input
from shipsurvey.calculations.core.members import Working
from shipsurvey.calculations.core.report import with_unit
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.questions import lenient
from shipsurvey.calculations.questions.ahead import Outlook, look_ahead
from shipsurvey.calculations.questions.watching import watch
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

    def applies(self, path: str) -> bool:
        """Whether a rule reads the field for this vessel, or will for some answer that is yet to be given."""
        return path in self._bearing or path.rpartition(".")[2] == "name"


def review(
    book: Rulebook, data: Mapping[str, Any], read_file: ReadFile = no_files, *, exhibits: bool = False
) -> Review:
    """Bad values raise nothing here. They are listed as problems, and otherwise count as left out."""
    sound, problems = lenient.sound_part(book, data)
    run = _Watched(book.parse(sound), read_file, exhibits=exhibits)
    try:
        report = book.report(run)
    except InputError as error:
        report = None
        run.refusals.append(error)
    for refusal in run.refusals:
        report = None
        problems.setdefault(lenient.path_in(book, refusal.text), inputs.with_labels(refusal.text, book.model, sound))
    outlook = look_ahead(book, sound, read_file, run.undecided)
    questions = [each for each in _questions(book, sound, run, outlook) if each.input.path not in problems]
    alternatives = (other.path for each in questions for other in each.instead)
    bearing = {*run.read, *outlook.read, *outlook.asked, *alternatives, *problems}
    unanswered = [path for path in run.particulars.assumptions(read_only=False) if _is_asked(path, bearing)]
    return Review(problems, report, questions, unanswered, run.requirements, _with_owners({*bearing, *unanswered}))


def _is_asked(path: str, bearing: set[str]) -> bool:
    return path in bearing or path.startswith("vessel.")


def _with_owners(paths: set[str]) -> frozenset[str]:
    """A section, a list and a row apply when anything in them does."""
    ends = ((path, end) for path in paths for end, character in enumerate(path) if character in ".[")
    return frozenset(paths | {path[:end] for path, end in ends})


class _Watched(Evaluation):
    """The real evaluation, which notes what each rule reads and goes on past a refusal."""

    def __init__(self, particulars: Section, read_file: ReadFile, *, exhibits: bool) -> None:
        super().__init__(particulars, read_file, exhibits=exhibits)
        self.read: list[str] = []
        self.lacked: dict[str, set[str]] = defaultdict(set)
        self.undecided: dict[type[Subject], dict[str, Member[Any]]] = defaultdict(dict)
        self.requirements: dict[str, Text] = {}
        self.refusals: list[InputError] = []
        watch(particulars, self.read.append)

    def worked(self, subject: Subject, name: str, member: Member[Any]) -> Working:
        before = len(self.read)
        try:
            working = subject.reported(member)
        except InputError as error:
            self.refusals.append(error)
            return Working("", [], declined=NotApplicable())
        found = working.finding
        if found.missing:
            self.undecided[type(subject)][name] = member
        if member.kind == "check" and not member.is_crosscheck:
            for path in found.missing:
                self.lacked[path].add(f"{subject.prefix()}.{name}")
            self._note_requirement(member, working, self.read[-1] if len(self.read) > before else "")
        return working

    def _note_requirement(self, member: Member[Any], working: Working, last_read: str) -> None:
        found = working.finding
        path = found.missing[0] if found.missing else last_read
        if found.required is None or not (found.missing or self._is_what_was_found(path, found)):
            return
        figure = with_unit(found.required, found.relation, member.unit) or Text("应满足", "required")
        words = Text("{}：{}（{}）", "{}: {} ({})").format(member.label, figure, working.clause)
        self.requirements[path] = Text.join(filter(None, (self.requirements.get(path), words)))

    def _is_what_was_found(self, path: str, found: Finding) -> bool:
        entered = inputs.find(type(self.particulars), path, self.particulars)
        if entered is None:
            return False
        return not found.relation or found.actual in (
            entered.value if entered.kind.inner and entered.value else [entered.value]
        )


def _questions(book: Rulebook, sound: Mapping[str, Any], run: _Watched, outlook: Outlook) -> Iterator[Question]:
    found = (inputs.find(book.model, path, sound) for path in {*run.lacked, *outlook.asked})
    for each in sorted(filter(None, found), key=lambda each: _position(book, each.path)):
        checks = frozenset(run.lacked.get(each.path) or outlook.asked[each.path])
        certain = each.path in run.lacked or each.path in outlook.certain
        instead = (inputs.find(book.model, path, sound) for path in each.instead)
        yield Question(each, certain, checks, list(filter(None, instead)))


def _position(book: Rulebook, path: str) -> list[int]:
    position, steps = [], path.split(".")
    for end, step in enumerate(steps, 1):
        found = inputs.find(book.model, ".".join(steps[:end]))
        assert found
        row = _ROW_NUMBER.search(step)
        position += [list(found.owner.model_fields).index(found.name), int(row[0][1:-1]) if row else 0]
    return position
