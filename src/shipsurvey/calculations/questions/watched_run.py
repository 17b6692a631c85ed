"""The real evaluation, watched: what each rule reads, what it lacks, and what it requires of each field."""

from collections import defaultdict
from typing import Any

from shipsurvey.calculations.core import Finding, Member, NotApplicable, Section, Subject, inputs
from shipsurvey.calculations.core.evaluation import Evaluation, ReadFile
from shipsurvey.calculations.core.members import Working
from shipsurvey.calculations.core.report import with_unit
from shipsurvey.calculations.questions.watching import watch
from shipsurvey.errors import InputError
from shipsurvey.text import Text


class WatchedRun(Evaluation):
    """It goes on past a refusal, so that all of them can be shown at once."""

    def __init__(self, particulars: Section, read_file: ReadFile, *, exhibits: bool) -> None:
        super().__init__(particulars, read_file, exhibits=exhibits)
        self.read: list[str] = []
        self.lacked: dict[str, set[str]] = defaultdict(set)
        self.undecided: dict[type[Subject], dict[str, Member[Any]]] = defaultdict(dict)
        self._required: dict[str, dict[Text, None]] = defaultdict(dict)
        self.refusals: list[InputError] = []
        watch(particulars, self.read.append)

    @property
    def requirements(self) -> dict[str, Text]:
        """By path. Several rows may ask the same of one field, and that is said once."""
        return {path: Text.join(words) for path, words in self._required.items()}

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
        self._required[path][words] = None

    def _is_what_was_found(self, path: str, found: Finding) -> bool:
        entered = inputs.find(type(self.particulars), path, self.particulars)
        if entered is None:
            return False
        return not found.relation or found.actual in (
            entered.value if entered.kind.inner and entered.value else [entered.value]
        )
