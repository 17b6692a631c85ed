"""Each field of a vessel that has several rows: the latest term, the latest survey, and its details."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any

from shipsurvey.domain.dates import add_months
from shipsurvey.ledgers.cells import CERTIFICATE_DATES
from shipsurvey.ledgers.columns import CONTACTS, FIELDS, HEADINGS
from shipsurvey.ledgers.tables.interpreting import ONE_OF_SEVERAL
from shipsurvey.ledgers.tables.parts import Part
from shipsurvey.reading.identifiers import key
from shipsurvey.text import Text

_OF_A_TERM = ("issued_on", "certificate_no", "special", "next_anniversary", "assumed_through")
_LATEST_OF_A_TERM = ("extended_until", "intermediate_on")
_NEVER_CHANGE = ("vessel_code", "imo")
_SETTLED_APART = (*CERTIFICATE_DATES, *_OF_A_TERM, *CONTACTS, "last_survey_kind", "engine_kw", "registration_no")
_DETAILS = [name for name in FIELDS if name not in _SETTLED_APART]
_MEET_NO_WINDOW = ("occasional", "bottom", "shaft", "boiler")
_CHANGED = Text("各行的“{0}”不同，已采用最近的：{1}", 'the rows differ in "{0}"; the latest was taken, {1}')
_SUMMED = Text("主机功率为 {0} 行之和：{1:g} kW", "the engine power is the sum of {0} rows, {1:g} kW")


class Conflict(Exception):
    def __init__(self, field: str, values: Sequence[object]) -> None:
        shown = " / ".join(sorted({f"{value:g}" if isinstance(value, float) else str(value) for value in values})[:4])
        self.text = Text("“{0}”不一致（{1}）", 'they differ in "{0}" ({1})').format(HEADINGS[field], shown)


class Choice:
    def __init__(self, parts: Sequence[Part], aside: Sequence[Part]) -> None:
        """The rows `aside` are struck out or are of other certificates. They only fill gaps in the vessel's details."""
        self._parts, self._aside = parts, [part for part in aside if not part.is_struck]
        self.values: dict[str, Any] = {}
        self.cautions: list[Text] = []
        self._same_vessel()
        done = [part for part in parts if part.has_its_term]
        term = self._term(_having(done, "valid_until") or _having(parts, "valid_until"))
        self._dates(term or done or list(parts))
        self._details()
        self._power()
        self._extra()
        self.leading = _newest(term or parts)[0]

    def _same_vessel(self) -> None:
        """A number that was mistyped must not join two vessels. A new name is believed only beside the same code."""
        parts = [*self._parts, *self._aside]
        for field in _NEVER_CHANGE:
            if len(values := _values(parts, field)) > 1:
                raise Conflict(field, values)
        names = [part.row.name for part in parts if part.row.name and part.row.name != part.row.name_en]
        coded = any(len(_having(parts, field)) == len(parts) for field in _NEVER_CHANGE)
        if len(set(map(key, names))) > 1 and not coded:
            raise Conflict("name", names)

    def _term(self, parts: Sequence[Part]) -> list[Part]:
        """The rows of the latest term. Something besides its expiry must show that it followed each of the others."""
        expiries = sorted(_values(parts, "valid_until"))
        terms = [[part for part in parts if part.row.valid_until == expiry] for expiry in expiries]
        if not all(_follows(terms[-1], earlier) for earlier in terms[:-1]):
            raise Conflict("valid_until", expiries)
        self.values["valid_until"] = expiries[-1] if expiries else None
        return terms[-1] if terms else []

    def _dates(self, term: list[Part]) -> None:
        parts, values = self._parts, self.values
        for field in _OF_A_TERM:
            values[field] = self._latest(term, field)
        undated = [part for part in parts if not part.row.valid_until and part.is_done]
        begun = values["issued_on"] or (values["valid_until"] and add_months(values["valid_until"], -60)) or date.min
        current = term + [part for part in undated if (part.day or begun) >= begun]
        for field in _OF_A_TERM:
            values[field] = self._latest(current, field) if values[field] is None else values[field]
        for field in _LATEST_OF_A_TERM:
            values[field] = max(_values(current, field), default=None)
        temporary = max(_values(parts, "temporary_until"), default=None)
        values["temporary_until"] = (
            temporary if _having(current, "temporary_until") and not _is_spent(temporary, values) else None
        )
        surveyed = _having(parts, "last_survey_on")
        periodic = [part for part in surveyed if part.row.last_survey_kind not in _MEET_NO_WINDOW] or surveyed
        values["last_survey_on"] = last = max(_values(periodic, "last_survey_on"), default=None)
        passed = max(_values(parts, "last_survey_on"), default=date.min)
        values["failed_on"] = max((day for day in _values(parts, "failed_on") if day >= passed), default=None)
        kinds = _values([part for part in periodic if part.row.last_survey_on == last], "last_survey_kind")
        values["last_survey_kind"] = max(kinds, default=None)
        midway = _values([part for part in current if part.row.last_survey_kind == "intermediate"], "last_survey_on")
        values["intermediate_on"] = values["intermediate_on"] or max(
            (day for day in midway if begun < day < last), default=None
        )

    def _details(self) -> None:
        for field in _DETAILS:
            found = self._latest(self._parts, field, tell=True)
            self.values[field] = self._latest(self._aside, field) if found is None and self._aside else found
        owner = self.values["owner"]
        everyone = [*self._parts, *self._aside]
        unsold = len(_values(everyone, "owner")) < 2
        theirs = [part for part in everyone if unsold or part.row.owner == owner]
        for field in CONTACTS:
            given = sorted(_values(_newest(_having(theirs, field)), field))
            phones = tuple(dict.fromkeys(phone for each in given for phone in each)) if "phone" in field else None
            self.values[field] = phones or (given[0] if given else None)

    def _power(self) -> None:
        parts = _having(self._parts, "engine_kw") or _having(self._aside, "engine_kw")
        # The engines of one listing share its year and day, even if only one of them passed its survey.
        listings = {(part.year, part.day, part.row.valid_until) for part in _newest(parts)}
        engines = _engines([part for part in parts if (part.year, part.day, part.row.valid_until) in listings])
        if len(engines) < 2:
            self.values["engine_kw"] = self._latest(parts, "engine_kw", tell=True)
            return
        self.values["engine_kw"] = total = round(sum(engines), 3)
        self.cautions.append(_SUMMED.format(len(engines), total))

    def _extra(self) -> None:
        extra = {}
        for label in dict.fromkeys(label for part in self._parts for label in part.row.extra):
            newest = _newest([part for part in self._parts if label in part.row.extra])
            extra[label] = "；".join(sorted({part.row.extra[label] for part in newest}))
        self.values["extra"] = extra

    def _latest(self, parts: Sequence[Part], field: str, tell: bool = False) -> Any:
        values = _values(parts, field)
        if len(values) < 2:
            return values[0] if values else None
        newest = _values(_newest(_having(parts, field)), field)
        if len({key(value) if isinstance(value, str) else value for value in newest}) > 1:
            raise Conflict(field, newest)
        if tell and len(newest) < len(values):
            self.cautions.append(_CHANGED.format(HEADINGS[field], min(newest)))
        return min(newest)


def _having(parts: Sequence[Part], field: str) -> list[Part]:
    return [part for part in parts if getattr(part.row, field) not in (None, "")]


def _values(parts: Sequence[Part], field: str) -> list[Any]:
    found = {getattr(part.row, field): True for part in parts}
    found.pop(None, None)
    found.pop("", None)
    return list(found)


def _newest(parts: Sequence[Part]) -> list[Part]:
    """Those that nothing shows to be earlier than another."""
    if len(parts) < 2:
        return list(parts)
    stamps = [part.stamp for part in parts]
    distinct = set(stamps)
    last = {stamp for stamp in distinct if not any(map(stamp.precedes, distinct))}
    return [part for part, stamp in zip(parts, stamps, strict=True) if stamp in last] or list(parts)


def _follows(later: Sequence[Part], earlier: Sequence[Part]) -> bool:
    """Whether one term came after another, and is not merely the same one told differently."""

    def order(of: Callable[[Part], Any]) -> int | None:
        mine, theirs = (max(filter(None, map(of, parts)), default=None) for parts in (later, earlier))
        return None if mine is None or theirs is None else (mine > theirs) - (mine < theirs)

    issued, surveyed = order(lambda part: part.row.issued_on), order(lambda part: part.row.last_survey_on)
    signs = [issued, surveyed, order(lambda part: part.year)]
    if issued == 0 or -1 in signs:
        return False
    ends, ended = later[0].row.valid_until or date.min, earlier[0].row.valid_until or date.min
    numbers = [set(_values(parts, "certificate_no")) for parts in (later, earlier)]
    renumbered = all(numbers) and numbers[0].isdisjoint(numbers[1])
    # One survey cannot have given two expiries.
    begun = surveyed != 0 and any(part.day and part.day >= add_months(ended, -3) for part in later)
    # No term is shorter than a year, so without a new date of issue a slightly later expiry is only a slip.
    return issued == 1 or (add_months(ended, 9) <= ends and (1 in signs or renumbered or begun))


def _is_spent(temporary: date | None, values: dict[str, Any]) -> bool:
    """A temporary certificate ends when the full one is issued, which is within its few months."""
    return bool(temporary and values["issued_on"] and add_months(values["issued_on"], 6) > temporary)


def _engines(parts: Sequence[Part]) -> list[float]:
    """The power of each engine, if the rows are plainly of separate ones."""
    powers: dict[str, set[float]] = {}
    for part in parts:
        powers.setdefault(part.engine, set()).add(part.row.engine_kw or 0)
    if len(powers) < 2:
        return []
    if any(len(each) > 1 for each in powers.values()):
        raise Conflict("engine_kw", _values(parts, "engine_kw"))
    found = [min(each) for each in powers.values()]
    unnamed = [name for name in powers if not name or name.startswith(ONE_OF_SEVERAL)]
    if not unnamed:
        return found
    # Lines under one vessel are its engines only if they are for nothing else, and none could be a total.
    one_event = all(len(_values(parts, field)) < 2 for field in (*CERTIFICATE_DATES, "certificate_no"))
    one_listing = len(unnamed) == len(powers) and sum(not part.engine for part in parts) == 1
    return found if one_event and one_listing and max(found) <= 3 * min(found) else []
