"""Whose a bare 有效期至 or 发证日期 is, by the columns to its left."""

import re
from collections.abc import Sequence
from typing import Literal

from shipsurvey.ledgers.tables.headers import Heading
from shipsurvey.ledgers.tables.meanings import ASPECTS

Verdict = Literal["other", "doubtful"]
_IN_A_RUN = (*ASPECTS, "detail")
_SERVICED = re.compile("救生筏|灭火器|气瓶")


def not_ours(headings: Sequence[Heading]) -> dict[int, tuple[Verdict, str]]:
    """The bare columns that are, or may be, another document's, each with the heading that shows it."""
    found: dict[int, tuple[Verdict, str]] = {}
    for at, anchor in enumerate(headings):
        if anchor.meaning.role in _IN_A_RUN and anchor.meaning.whose in ("other", "kin"):
            found |= {index: (verdict, anchor.label) for index, verdict in _claimed(headings, at).items()}
            found |= {index: (verdict, anchor.label) for index, verdict in _its_own_check(headings, at).items()}
        elif anchor.meaning[:2] == ("certificate_no", "unknown") and not anchor.guess:
            expiries = [index for index in _run_after(headings, at) if headings[index].meaning.role == "valid_until"]
            found |= {index: ("doubtful", anchor.label) for index in expiries if not _says_certificate(headings[index])}
    return found


def _its_own_check(headings: Sequence[Heading], at: int) -> dict[int, Verdict]:
    """A licence has its yearly review, and a liferaft its service. Neither is a survey of the vessel."""
    after = at + len(_run_after(headings, at)) + 1
    label = headings[after].label if after < len(headings) else ""
    if headings[at].meaning.whose == "other" and label.startswith("年审"):
        return {after: "other"}
    return {after: "doubtful"} if _SERVICED.search(headings[at].label) and label.startswith("检验日") else {}


def _claimed(headings: Sequence[Heading], at: int) -> dict[int, Verdict]:
    anchor, run = headings[at], _run_after(headings, at)
    roles = {index: headings[index].meaning.role for index in [at, *run]}
    expiries = [index for index, role in roles.items() if role == "valid_until"]
    if "身份证" in anchor.label and sum(heading.meaning.role == "valid_until" for heading in headings) < 2:
        return {}  # An office notes an owner's identity number, but hardly the card's dates.
    if not expiries:
        return _all(run, "other") | _further_on(headings, at)
    if len(expiries) > 1:  # The document's own columns end at its expiry, and another's follow.
        unsure = [index for index in expiries[1:] if expiries[0] != at and not _says_certificate(headings[index])]
        return _all([index for index in run if index <= expiries[0]], "other") | _all(unsure, "doubtful")
    sure = anchor.meaning.role != "valid_until" and anchor.meaning.whose == "other"
    if not _has_own_expiry(headings):
        spare = any(
            each.meaning[:2] == ("valid_until", "") for index, each in enumerate(headings) if index not in roles
        )
        sure = sure and not _says_certificate(headings[expiries[0]]) and (spare or not _speaks_of_surveys(headings))
        # A ledger may put each expiry before its certificate's number.
        sure = sure and not any(
            each.meaning[:2] == ("certificate_no", "survey") for each in headings[max(roles) + 1 :][:1]
        )
    elif anchor.meaning.role != "valid_until":
        sure = True
    return _all(run, "other" if sure else "doubtful")


def _all(columns: list[int], verdict: Verdict) -> dict[int, Verdict]:
    return dict.fromkeys(columns, verdict)


def _run_after(headings: Sequence[Heading], at: int) -> list[int]:
    run = []
    for index in range(at + 1, len(headings)):
        meant = headings[index].meaning
        if meant.role not in _IN_A_RUN or meant.whose:
            break
        if meant.role == "certificate_no" == headings[at].meaning.role:
            break
        run.append(index)
    return run


def _further_on(headings: Sequence[Heading], at: int) -> dict[int, Verdict]:
    """A licence's number with no expiry beside it may have one further on, unless a survey is spoken of there."""
    for index in range(at + 1, len(headings)):
        heading = headings[index]
        if heading.meaning.whose or heading.field == "last_survey_on" or _says_certificate(heading):
            break
        if heading.meaning.role == "valid_until":
            return {index: "doubtful"}
    return {}


def _says_certificate(heading: Heading) -> bool:
    return heading.meaning.role in ASPECTS and ("证书" in heading.label or "cert" in heading.label.lower())


def _has_own_expiry(headings: Sequence[Heading]) -> bool:
    """One that is headed as the survey certificate's, or that follows a column which is."""
    anchors = [at for at, heading in enumerate(headings) if heading.meaning.whose == "survey"]
    ours = [index for at in anchors for index in [at, *_run_after(headings, at)]]
    return any(headings[index].meaning.role == "valid_until" for index in ours)


def _speaks_of_surveys(headings: Sequence[Heading]) -> bool:
    return any(heading.meaning.whose == "survey" or heading.field == "last_survey_on" for heading in headings)
