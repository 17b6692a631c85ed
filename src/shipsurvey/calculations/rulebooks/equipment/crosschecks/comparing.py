"""Ways of comparing that several sections share, and of reporting many comparisons as one row."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from shipsurvey.calculations.core import (
    Finding,
    MissingInput,
    NotApplicable,
    OutOfScope,
    Section,
    at_least,
    at_most,
    likely,
)
from shipsurvey.calculations.rulebooks.equipment.doors.inputs import Primary
from shipsurvey.calculations.rulebooks.equipment.rudders.inputs import MainPiece
from shipsurvey.calculations.shared import crosschecking
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import certainly, paths, probably

Row = TypeVar("Row")

LAVISH = 6
"""Nobody designs to this many times the requirement, but a slipped decimal place turns a shortfall into it."""
THICKEST_WEBS_CM = 10
"""Of all the webs of one member together."""


def together(*comparisons: Callable[[], Finding]) -> Finding:
    """One that lacks an input is passed over. All of the worst outcome are named, so that none hides another."""
    findings = []
    for compare in comparisons:
        with suppress(MissingInput, NotApplicable, OutOfScope):
            findings.append(compare())
    return crosschecking.together(findings)


def for_each(rows: Iterable[Row], *comparisons: Callable[[Row], Finding]) -> Finding:
    return together(*(partial(compare, row) for row in rows for compare in comparisons))


def not_lavish(check: Finding, path: str) -> Finding:
    """`check` holds the figure at `path` to a least value."""
    if not (isinstance(check.required, int | float) and isinstance(check.actual, int | float) and check.required > 0):
        raise NotApplicable
    return likely(
        at_most(LAVISH * check.required, check.actual),
        path,
        zh=f"数值超过要求值的 {LAVISH} 倍，请核对小数点和单位。",
        en=f"A figure is over {LAVISH} times what is required. Check its decimal point and unit.",
    )


def web_suits_modulus(member: MainPiece | Primary) -> Finding:
    """A web of area A and thickness t has a modulus of A²/6t by itself."""
    return likely(
        at_least(member.web_area_cm2**2 / (6 * THICKEST_WEBS_CM), member.modulus_cm3),
        *paths(member, "web_area_cm2", "modulus_cm3"),
        zh="如此大的腹板，其本身的剖面模数就已超过所填的值。",
        en="So large a web would by itself have more than the modulus entered.",
    )


def not_denied(section: Section, answer: str, table: str) -> Finding:
    """For a yes-or-no question, and the table that is filled in after a yes."""
    only_if(section.states(answer) and section.has(table))
    return certainly(
        getattr(section, answer),
        *paths(section, answer, table),
        zh="已声明没有，却填写了其资料。",
        en="It is said not to be there, yet it is described.",
    )


def puts_aside(section: Section, ground: str, rows: str) -> Finding:
    """For an answer that exempts the ship from a chapter. Rows that are listed all the same would pass unchecked."""
    only_if(section.states(ground) and getattr(section, ground))
    return probably(
        not getattr(section, rows),
        *paths(section, ground, rows),
        zh="按此回答，所列的各项未予校核；验船师应核对其依据。",
        en="On this answer, what is listed has not been checked. The surveyor should sight the grounds for it.",
    )
