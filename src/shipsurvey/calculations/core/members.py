"""The decorators that make a subject's methods its results, and tie them to clauses."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import wraps
from typing import TYPE_CHECKING, Any, Generic, Literal, Self, TypeVar, cast, overload

from shipsurvey.calculations.core.drawing import Drawing
from shipsurvey.calculations.core.findings import Finding, MissingInput, NotApplicable, OutOfScope, Scalar
from shipsurvey.calculations.core.report import Grid, Reading, Step
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations.core.subject import Subject

T = TypeVar("T")
V = TypeVar("V", bound=Scalar)
Helper = TypeVar("Helper", bound=Callable[..., Any])
Declined = MissingInput | NotApplicable | OutOfScope

BY_BOOK = ""
"""The clause of a member or helper that several books share. Each book gives its own in `Subject.citations`."""


@dataclass(frozen=True)
class Citation:
    """A clause, any further clauses that the same code implements, and the readings on which it rests."""

    clause: str
    covers: Sequence[str] = ()
    readings: Sequence[Reading] = ()


@dataclass
class Working:
    """What one member did to reach its result, or why it has none."""

    clause: str
    readings: list[Reading]
    steps: list[Step] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    result: Any = None
    declined: Declined | None = None
    subclause: str = ""
    """That of the helper which is running now."""

    @property
    def finding(self) -> Finding:
        """The outcome of a check. A value counts as a requirement that is met."""
        match self.declined:
            case MissingInput(fields=fields):
                return Finding("missing_input", missing=fields)
            case OutOfScope(text=text):
                return Finding("surveyor", note=text)
            case NotApplicable():
                return Finding("not_applicable")
        return self.result if isinstance(self.result, Finding) else Finding("pass", required=self.result)


@dataclass(frozen=True)
class Member(Generic[T]):
    """Reads like a property. It is worked once, when first needed, so members may stand in any order."""

    kind: Literal["value", "check", "figure", "listing"]
    rule: Callable[[Any], T]
    clause: str
    label: Text
    unit: str = ""
    covers: Sequence[str] = ()
    readings: Sequence[Reading] = ()
    certified: bool = False
    is_crosscheck: bool = False
    choices: Mapping[str, Text] = field(default_factory=dict)

    @overload
    def __get__(self, subject: None, owner: type) -> Self: ...
    @overload
    def __get__(self, subject: "Subject", owner: type) -> T: ...
    def __get__(self, subject: "Subject | None", owner: type) -> Any:
        if subject is None:
            return self
        working = subject.work(self)
        if working.declined:
            raise working.declined
        return working.result


def value(
    clause: str,
    unit: str = "",
    *,
    zh: str,
    en: str,
    covers: Sequence[str] = (),
    readings: Sequence[Reading] = (),
    certified: bool = False,
    choices: Mapping[Any, Text] | None = None,
) -> Callable[[Callable[[Any], V]], Member[V]]:
    """A result. `covers` lists further clauses that it implements; a `certified` one is printed on the certificate.

    `choices` words a result that is a code.
    """
    label = Text(zh, en)
    return lambda rule: Member("value", rule, clause, label, unit, covers, readings, certified, choices=choices or {})


def check(
    clause: str, unit: str = "", *, zh: str, en: str, covers: Sequence[str] = (), readings: Sequence[Reading] = ()
) -> Callable[[Callable[[Any], Finding]], Member[Finding]]:
    """A requirement, which gates the certificate."""
    return lambda rule: Member("check", rule, clause, Text(zh, en), unit, covers, readings)


def crosscheck(
    clause: str, unit: str = "", *, zh: str, en: str
) -> Callable[[Callable[[Any], Finding]], Member[Finding]]:
    """Holds inputs against each other or against physics, and returns `consistent` or `likely`.

    It asks for nothing: where an input is left out, it does not apply. `clause` is the one that the inputs serve, and
    coverage does not count it.
    """

    def decorate(rule: Callable[[Any], Finding]) -> Member[Finding]:
        @wraps(rule)
        def if_given(subject: "Subject") -> Finding:
            try:
                found = rule(subject)
            except (MissingInput, OutOfScope):
                raise NotApplicable from None
            if found.missing:
                raise NotApplicable
            return found

        return Member("check", if_given, clause, Text(zh, en), unit, is_crosscheck=True)

    return decorate


def figure(
    clause: str, *, zh: str, en: str, covers: Sequence[str] = ()
) -> Callable[[Callable[[Any], Drawing]], Member[Drawing]]:
    return lambda rule: Member("figure", rule, clause, Text(zh, en), covers=covers)


def listing(
    clause: str, *, zh: str, en: str, covers: Sequence[str] = ()
) -> Callable[[Callable[[Any], Grid]], Member[Grid]]:
    return lambda rule: Member("listing", rule, clause, Text(zh, en), covers=covers)


def subclause(clause: str) -> Callable[[Helper], Helper]:
    """For a helper method: each step that it records is printed with this clause. The innermost helper's counts."""

    def decorate(helper: Helper) -> Helper:
        @wraps(helper)
        def cited(subject: "Subject", /, *arguments: Any, **keywords: Any) -> Any:
            working = subject.working
            if working is None:
                return helper(subject, *arguments, **keywords)
            outer = working.subclause
            working.subclause = clause or subject.outermost.citations[helper.__name__].clause
            try:
                return helper(subject, *arguments, **keywords)
            finally:
                working.subclause = outer

        vars(cited)["subclause"] = clause
        return cast(Helper, cited)

    return decorate


def subclause_of(attribute: object) -> str | None:
    """The clause that `subclause` gave to a method, or to the method behind a property."""
    method = getattr(attribute, "fget", None) or getattr(attribute, "func", attribute)
    return getattr(method, "subclause", None)
