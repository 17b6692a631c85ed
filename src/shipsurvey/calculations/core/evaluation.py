"""One run of a rulebook's subjects over one vessel's particulars."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeVar, cast

from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.findings import Finding, OutOfScope
from shipsurvey.calculations.core.members import Member, Working
from shipsurvey.calculations.core.particulars import Section
from shipsurvey.calculations.core.report import AnyEntry, Assumption, Chapter, Check, Figure, Listing, Report, Value
from shipsurvey.calculations.core.subject import Subject
from shipsurvey.errors import InputError
from shipsurvey.text import Text

S = TypeVar("S", bound=Subject)
ReadFile = Callable[[str], bytes]


class Evaluation:
    def __init__(self, particulars: Section, read_file: ReadFile, *, exhibits: bool = True) -> None:
        """Without `exhibits`, the figures and listings are not made, which is quicker where only the checks matter."""
        self.exhibits = exhibits
        self.particulars = particulars
        self.read_file = read_file
        self._instances: dict[type[Subject], list[Subject]] = {}
        self._out_of_scope: dict[Text, None] = {}
        self.is_trial = False
        """Nobody will read the working, so it is not written out."""

    def instances(self, subject: type[S]) -> list[S]:
        """When a subject's list is absent, one instance without a row reports its checks as missing input."""
        if subject not in self._instances:
            numbers: Iterable[int] = [0]
            rows = vars(self.particulars)[subject.name].rows_of(subject.each) if subject.each else None
            if rows is not None:
                numbers = range(1, len(rows) + 1)
            self._instances[subject] = [subject(self, number) for number in numbers]
        return cast(list[S], self._instances[subject])

    def report(self, rulebook: str, subjects: Iterable[type[Subject]]) -> Report:
        chapters: list[Chapter] = []
        remaining = iter(subjects)
        for subject in remaining:
            worked = [self._chapter(instance) for instance in self.instances(subject)]
            chapters += [chapter for chapter in worked if chapter.entries]
            if subject.decides_scope and self._outside(worked):
                chapters += self._contradictions(remaining)
        report = Report(
            rulebook=rulebook, chapters=chapters, out_of_scope=list(self._out_of_scope), assumed=self._assumptions()
        )
        _require_distinct_names(report)
        return report

    def worked(self, subject: Subject, name: str, member: Member[Any]) -> Working:
        """Apart, so that an evaluation which watches the rules can take its place."""
        return subject.reported(member)

    def _assumptions(self) -> list[Assumption]:
        """The vessel's own facts also decide checklists and terms, so they count whether or not a rule read them."""
        vessel = vars(self.particulars).get("vessel")
        of_vessel = vessel.assumptions(read_only=False) if vessel else ()
        paths = dict.fromkeys([*of_vessel, *self.particulars.assumptions()])
        return [
            Assumption(name=each.path, label=each.label, taken_as=each.wording or Text.same(""))
            for each in map(self._input, paths)
        ]

    def _input(self, path: str) -> inputs.Input:
        found = inputs.find(type(self.particulars), path, self.particulars)
        assert found, f"there is no input {path}"
        return found

    def _worded(self, note: Text) -> Text:
        return inputs.with_labels(note, type(self.particulars), self.particulars)

    def _at_odds(self, found: Finding) -> Text:
        named = Text.join(self._input(path).with_value for path in found.at_odds)
        if found.outcome == "fail":
            return Text("以下资料不能同时成立——{}", "These cannot all be right: {}").format(named)
        return Text("请核实——{}", "Please verify: {}").format(named)

    def _outside(self, chapters: list[Chapter]) -> bool:
        for entry in (entry for chapter in chapters for entry in chapter.entries):
            if isinstance(entry, Check) and entry.outcome == "fail":
                reason = Text("不满足适用范围：{label}（{clause}）", "Outside the scope: {label} ({clause})")
                self._out_of_scope[reason.format(label=entry.label, clause=entry.clause)] = None
        return bool(self._out_of_scope)

    def _contradictions(self, subjects: Iterable[type[Subject]]) -> Iterator[Chapter]:
        """A vessel outside the scope may still be certified under a waiver, so her facts must agree."""
        for instance in (instance for subject in subjects for instance in self.instances(subject)):
            with suppress(InputError):
                chapter = self._chapter(instance, only=lambda member: member.is_crosscheck)
                if found := [each for each in chapter.entries if isinstance(each, Check) and each.is_contradiction]:
                    yield chapter.model_copy(update={"entries": found})

    def _chapter(self, subject: Subject, only: Callable[[Member[Any]], bool] = lambda member: True) -> Chapter:
        prefix, title = subject.prefix(), subject.title
        if subject.number:
            row_name = vars(cast(Any, subject).item).get("name") or subject.number
            title = Text("{title}：{row}", "{title}: {row}").format(title=title, row=row_name)
        entries = (
            self._entry(f"{prefix}.{name}", member, self.worked(subject, name, member))
            for name, member in subject.members().items()
            if only(member) and (self.exhibits or member.kind in ("value", "check"))
        )
        return Chapter(id=prefix, title=title, entries=[entry for entry in entries if entry])

    def _entry(self, name: str, member: Member[Any], working: Working) -> AnyEntry | None:
        if isinstance(working.declined, OutOfScope):
            self._out_of_scope[working.declined.text] = None
        common: dict[str, Any] = {
            "id": name,
            "clause": working.clause,
            "label": member.label,
            "unit": member.unit,
            "steps": working.steps,
            "notes": list(map(self._worded, working.notes)),
            "readings": working.readings,
        }
        if member.kind == "check":
            found = working.finding
            if found.note:
                common["notes"].append(self._worded(found.note))
            if found.at_odds:
                common["notes"].append(self._at_odds(found))
            return Check(
                **common,
                outcome=found.outcome,
                relation=found.relation,
                required=found.required,
                actual=found.actual,
                missing=list(found.missing),
                missing_labels=[
                    inputs.label_at(type(self.particulars), each, self.particulars) for each in found.missing
                ],
                is_crosscheck=member.is_crosscheck,
                at_odds=list(found.at_odds),
            )
        if working.declined:
            return None
        if member.kind == "figure":
            return Figure(**common, svg=working.result.svg())
        if member.kind == "listing":
            return Listing(**common, grid=working.result)
        return Value(
            **common, value=working.result, certified=member.certified, worded=member.choices.get(working.result)
        )


def _require_distinct_names(report: Report) -> None:
    """Two rows of one name would let a pass hide a failure."""
    seen: set[str] = set()
    for entry in report.entries():
        if entry.id in seen:
            raise InputError(f"{entry.id}：名称重复", f"{entry.id}: two rows have the same name")
        seen.add(entry.id)
