"""What must this vessel carry? The requirements of the subjects that a rulebook lists as its `carriage`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from shipsurvey import calculations
from shipsurvey.calculations.core import Subject, results
from shipsurvey.calculations.core.evaluation import Evaluation, ReadFile
from shipsurvey.calculations.core.findings import Scalar
from shipsurvey.calculations.core.formula import shown
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.errors import InputError
from shipsurvey.text import Text


@dataclass(frozen=True)
class Row:
    id: str
    label: Text
    clause: str
    unit: str
    relation: str
    requirement: Scalar | None
    """None when it is undecided."""
    notes: list[Text]
    needs: list[str]
    """The input to give next, for an undecided row. It may lead to another."""

    @property
    def wording(self) -> Text:
        """The requirement as a person would read it, such as "≥ 15 m³/h"."""
        match self.requirement:
            case None if self.needs:
                return Text("取决于 {}", "depends on {}").format(", ".join(self.needs))
            case None:
                return Text("由验船师确定", "for the surveyor")
            case bool(needed):
                return Text("需要", "required") if needed else Text("不需要", "not required")
            case Text() | str():
                return Text.same("{}").format(self.requirement)
        return Text.same(f"{self.relation} {shown(self.requirement)} {self.unit}".strip())


@dataclass(frozen=True)
class Group:
    title: Text
    rows: list[Row]


@dataclass(frozen=True)
class Carriage:
    rulebook: str
    groups: list[Group] = field(default_factory=list)
    out_of_scope: list[Text] = field(default_factory=list)
    """Why the rulebook does not cover the vessel. There are then no groups."""
    scope_needs: list[str] = field(default_factory=list)
    """Inputs without which the answer only assumes that the rulebook covers the vessel."""

    @property
    def rows(self) -> dict[str, Row]:
        return {row.id: row for group in self.groups for row in group.rows}

    @property
    def needs(self) -> list[str]:
        return list(dict.fromkeys([*self.scope_needs, *(name for row in self.rows.values() for name in row.needs)]))

    def result(self) -> results.Carriage:
        requirements = [
            results.Requirement.of(row, subject=group.title, required=row.requirement)
            for group in self.groups
            for row in group.rows
        ]
        return results.Carriage.of(self, requirements=requirements)


def must_carry(particulars: Mapping[str, Any], read_file: ReadFile = no_files) -> Carriage:
    book = calculations.rulebook(particulars.get("rulebook"))
    if not book.carriage:
        raise InputError(f"{book.id} 未规定设备配备，请使用 check", f"{book.id} lists no equipment to carry; use check")
    evaluation = Evaluation(book.parse(particulars), read_file)
    scope = evaluation.report(book.id, [subject for subject in book.subjects if subject.decides_scope])
    if scope.out_of_scope:
        return Carriage(book.id, out_of_scope=scope.out_of_scope)
    groups: dict[Text, list[Row]] = {}
    for subject in book.carriage:
        for instance in evaluation.instances(subject):
            groups.setdefault(_title(instance), []).extend(_rows(instance))
    assumed = list(dict.fromkeys(name for check in scope.checks.values() for name in check.missing))
    return Carriage(book.id, [Group(title, rows) for title, rows in groups.items() if rows], scope_needs=assumed)


def _title(subject: Subject) -> Text:
    return Text.same("{} {}").format(subject.title, subject.number) if subject.number else subject.title


def _rows(subject: Subject) -> Iterator[Row]:
    """Read from the working and not from a report, which leaves out the values that lack an input."""
    prefix = subject.prefix()
    for name, member in subject.members().items():
        if member.kind not in ("value", "check"):
            continue
        working = subject.reported(member)
        found = working.finding
        if found.outcome == "not_applicable":
            continue
        readings = (Text(reading.zh, reading.en) for reading in working.readings)
        notes = [*working.notes, *filter(None, [found.note]), *readings]
        needs = list(found.missing) if found.required is None else []
        yield Row(
            f"{prefix}.{name}", member.label, working.clause, member.unit, found.relation, found.required, notes, needs
        )
