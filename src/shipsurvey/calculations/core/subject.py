"""A subject is one topic of a rulebook: a class whose members are its values, checks, figures and listings."""

import inspect
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, cast, overload

from shipsurvey.calculations.core import formula
from shipsurvey.calculations.core.findings import MissingInput, NotApplicable, OutOfScope, depends_on
from shipsurvey.calculations.core.members import BY_BOOK, Citation, Declined, Member, Working, subclause_of
from shipsurvey.calculations.core.particulars import Section
from shipsurvey.calculations.core.parts import INCLUDED, Part
from shipsurvey.calculations.core.report import Reading, Step
from shipsurvey.calculations.core.tables import Bands, Curve
from shipsurvey.errors import InputError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations.core.evaluation import Evaluation

T = TypeVar("T")
S = TypeVar("S", bound="Subject")
Given = TypeVar("Given", bound=Section)


class Subject:
    """Subclasses annotate `vessel`, `given` (their section of the particulars) and, with `each`, `item`.

    An annotation that names another subject is a part: `dimensions: Dimensions` reads as that subject's instance.
    """

    name: ClassVar[str]
    """The section of the particulars, and the prefix of every result. Several subjects may share one."""
    title: ClassVar[Text]
    each: ClassVar[str] = ""
    """A list in the section. The subject is then worked once for each row, which it finds in `item`."""
    decides_scope: ClassVar[bool] = False
    """A failed check here puts the vessel outside the rulebook, and no later subject is worked."""
    citations: ClassVar[Mapping[str, Citation]] = {}
    """What this book cites for each method, here or in an included part, whose clause is BY_BOOK."""
    _included: ClassVar[list[Part]]
    _included_as: ClassVar[dict[type, Part]]
    """The first included part that is an instance of each class."""
    _members_of_parts: ClassVar[dict[str, Member[Any]]]
    _worked_by: ClassVar[dict[int, Part]]

    def __init_subclass__(cls) -> None:
        for name, annotation in inspect.get_annotations(cls).items():
            if _names_a_subject(annotation):
                is_included = vars(cls).get(name) is INCLUDED
                setattr(cls, name, Part(cls, name, annotation, is_included))
        cls._included = [part for part in _declared(cls).values() if isinstance(part, Part) and part.is_included]
        cls._included_as = {base: part for part in reversed(cls._included) for base in part.subject.__mro__}
        cls._members_of_parts, cls._worked_by = {}, {}
        for part in cls._included:
            members = part.subject.members()
            cls._members_of_parts = _joined(cls, cls._members_of_parts, members)
            cls._worked_by |= {id(member): part for member in members.values()}

    def __init__(self, evaluation: "Evaluation", number: int = 0, whole: "Subject | None" = None) -> None:
        self.number = number
        self._evaluation = evaluation
        self._whole = whole
        self.outermost: Subject = whole.outermost if whole else self
        self._is_trial: bool = whole._is_trial if whole else evaluation.is_trial
        self._worked: dict[int, Working] = {}
        # Shared with the whole, so that a part's helper shows its steps under the member that called it.
        self._open: list[Working] = whole._open if whole else []

    # What the class declares

    @classmethod
    def members(cls) -> dict[str, Member[Any]]:
        """In the order of the report: those of each included part, and then the subject's own."""
        own = {name: member for name, member in _declared(cls).items() if isinstance(member, Member)}
        return _joined(cls, cls._members_of_parts, own)

    @classmethod
    def citation(cls, member: Member[Any]) -> Citation:
        if member.clause == BY_BOOK:
            return cls.citations[member.rule.__name__]
        return Citation(member.clause, member.covers, member.readings)

    @classmethod
    def subclauses(cls) -> list[str]:
        """The clauses that its helpers carry, and those of its included parts."""
        return [clause or cls.citations[name].clause for name, clause in _helpers(cls)]

    # What a subclass may decide

    def applies(self) -> bool:
        """False makes every check `not_applicable`."""
        return True

    def row_key(self) -> str:
        """What stands for this row in result names."""
        return f"{self.each}.{self.number}"

    def prefix(self) -> str:
        """What the names of its results begin with."""
        return ".".join(filter(None, (self.name, self.row_key() if self.number else self.each)))

    # Other subjects

    def other(self, subject: type[S]) -> S:
        """The instance that a whole around this subject includes, or else the report's: this row's, if it has rows."""
        whole: Subject | None = self
        while whole is not None:
            if part := whole._included_as.get(subject):
                return cast(S, getattr(whole, part.name))
            whole = whole._whole
            if isinstance(whole, subject):
                return whole
        instances = self._evaluation.instances(subject)
        row = self.outermost
        if row.number and (subject.name, subject.each) == (row.name, row.each):
            return instances[row.number - 1]
        return instances[0]

    def include(self, subject: type[S]) -> S:
        """A new instance that works as a part of this subject."""
        return subject(self._evaluation, self.number, whole=self)

    def afresh(self, keeping: tuple[type["Subject"], ...] = ()) -> Self:
        """A copy outside the report, for trying other values. It shares the parts in `keeping`, and works the rest."""
        fresh = type(self)(self._evaluation, self.number)
        fresh._is_trial = True
        fresh._open = self._open  # So that what a shared part's helper cites or notes stays with the copy's member.
        for part in self._included:
            if issubclass(part.subject, keeping):
                setattr(fresh, part.name, getattr(self, part.name))
        return fresh

    def rows(self, subject: type[S]) -> list[S]:
        """One instance for each row of a subject with `each`."""
        section = getattr(self._evaluation.particulars, subject.name)
        depends_on(getattr(section, subject.each))
        return [row for row in self._evaluation.instances(subject) if row.number]

    def inputs_of(self, name: str, model: type[Given]) -> Given:
        """Another subject's section of the particulars."""
        found = getattr(self._evaluation.particulars, name)
        assert isinstance(found, model)
        return found

    def file(self, name: str) -> bytes:
        """A file that the particulars name, such as a hull."""
        return self._evaluation.read_file(name)

    # Showing the working

    def compute(self, text: str, /, **symbols: float) -> float:
        """Evaluate a formula such as "f₁ = 60 × (D₁ − L/15)", and show it in the report with its numbers."""
        try:
            result = formula.evaluate(text, symbols)
        except (ArithmeticError, ValueError):
            numbers = formula.fill(text, symbols)
            title = getattr(self.outermost, "title", Text("计算", ""))
            raise InputError(
                f"{title.zh}：{text} 无法计算（{numbers}），请核对输入",
                f"{self.outermost.name}: {text} has no value as {numbers}; check these inputs",
                clause=self._open[-1].clause if self._open else "",
            ) from None
        if not self._is_trial:  # Nobody reads a trial's working, and writing it out costs as much as the sum.
            self._record(Text.same(text), formula.fill(text, symbols), result, symbols)
        return result

    def total(self, symbol: str, terms: Iterable[float]) -> float:
        terms = list(terms)
        result = float(sum(map(formula.exact, terms)))
        self._record(Text.same(symbol), " + ".join(map(formula.shown, terms)), result)
        return result

    @overload
    def read(self, table: Curve, argument: float) -> float: ...
    @overload
    def read(self, table: Bands[T], argument: float) -> T: ...
    def read(self, table: Curve | Bands[Any], argument: float) -> Any:
        """Look a table up, and show where."""
        found, working = table.worked(argument)
        at = formula.shown(argument)
        source = Text(f"表 {table.table}，按 {at} 查得", f"Table {table.table} at {at}")
        self._record(source, working, found if isinstance(table, Curve) else None)
        return found

    def note(self, zh: str, en: str) -> None:
        """Say in the report which case applied, or why."""
        if self._open:
            self._open[-1].notes.append(Text(zh, en))

    def rests_on(self, reading: Reading) -> None:
        """For a reading that matters in some cases only; the decorators take those that always do."""
        if self._open and reading not in self._open[-1].readings:
            self._open[-1].readings.append(reading)

    def cite(self, clause: str) -> None:
        """Name the clause that governs this case in place of the member's own. List it in `covers` too."""
        self._open[-1].clause = clause

    # Working the members

    @property
    def working(self) -> Working | None:
        """That of the member which is being worked now."""
        return self._open[-1] if self._open else None

    def work(self, member: Member[Any]) -> Working:
        """Work one of `members()`, once."""
        if id(member) not in self._worked:
            part = self._part_with(member)
            self._worked[id(member)] = part.work(member) if part else self._run(member)
        return self._worked[id(member)]

    def reported(self, member: Member[Any]) -> Working:
        """As `work`, but nothing is worked for a subject or a part that does not apply."""
        if self._why_not:
            declined = NotApplicable() if member.is_crosscheck else self._why_not
            return Working(self.outermost.citation(member).clause, [], declined=declined)
        part = self._part_with(member)
        return part.reported(member) if part else self.work(member)

    def forget_what_was_missing(self) -> None:
        """So that it is worked again, once more inputs have been supplied."""
        self._worked = {key: working for key, working in self._worked.items() if not working.finding.missing}
        if isinstance(vars(self).get("_why_not"), MissingInput):
            del self._why_not
        for part in self._included:
            if part.name in vars(self):
                getattr(self, part.name).forget_what_was_missing()

    @cached_property
    def _why_not(self) -> Declined | None:
        try:
            return None if self.applies() else NotApplicable()
        except (MissingInput, NotApplicable, OutOfScope) as declined:
            return declined

    def _part_with(self, member: Member[Any]) -> "Subject | None":
        part = self._worked_by.get(id(member))
        return getattr(self, part.name) if part else None

    def _run(self, member: Member[Any]) -> Working:
        cited = self.outermost.citation(member) if member.clause == BY_BOOK else member
        working = Working(cited.clause, list(cited.readings))
        self._open.append(working)
        try:
            working.result = member.rule(self)
        except (MissingInput, NotApplicable, OutOfScope) as declined:
            working.declined = declined
        finally:
            self._open.pop()
        return working

    def _record(self, text: Text, numbers: str, result: float | None, inputs: dict[str, float] | None = None) -> None:
        if working := self.working:
            step = Step(formula=text, numbers=numbers, inputs=inputs or {}, result=result, clause=working.subclause)
            working.steps.append(step)

    if not TYPE_CHECKING:  # Each subclass annotates these with its own models.

        @cached_property
        def vessel(self):
            return self._evaluation.particulars.vessel

        @cached_property
        def given(self):
            """An included part that has no `name` of its own reads its whole's section."""
            if not hasattr(self, "name"):
                return self._whole.given
            return getattr(self._evaluation.particulars, self.name)

        @cached_property
        def item(self):
            if self._whole:
                return self._whole.item
            return getattr(self.given, self.each)[self.number - 1]


def _names_a_subject(annotation: object) -> bool:
    """An annotation in quotes is taken for a subject that is defined further down."""
    return isinstance(annotation, str) or (isinstance(annotation, type) and issubclass(annotation, Subject))


def _declared(subject: type[Subject]) -> dict[str, object]:
    """Base classes first. What a subclass declares again keeps its place."""
    declared: dict[str, object] = {}
    for base in reversed(subject.__mro__):
        if base not in (object, Subject):
            declared.update(vars(base))
    return declared


def _joined(
    subject: type[Subject], first: dict[str, Member[Any]], second: dict[str, Member[Any]]
) -> dict[str, Member[Any]]:
    if twice := first.keys() & second.keys():
        raise TypeError(f"{subject.__name__} would report {sorted(twice)} twice")
    return first | second


def _helpers(subject: type[Subject]) -> Iterator[tuple[str, str]]:
    for part in subject._included:
        yield from _helpers(part.subject)
    for name, attribute in _declared(subject).items():
        if (clause := subclause_of(attribute)) is not None:
            yield name, clause
