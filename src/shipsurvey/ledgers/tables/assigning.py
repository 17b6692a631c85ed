"""Giving each field its column. Where a date that decides standing could be either of two, the user is asked."""

from collections.abc import Collection, Sequence
from itertools import combinations

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells
from shipsurvey.ledgers.columns import CONTACTS, EXTRA, FIELDS, HEADINGS, IGNORE, fold
from shipsurvey.ledgers.doubts import WhichColumn
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.rows import Column
from shipsurvey.ledgers.tables.conventions import Evidence
from shipsurvey.ledgers.tables.headers import Header, Heading
from shipsurvey.ledgers.tables.neighbours import not_ours
from shipsurvey.reading.blanks import is_blank
from shipsurvey.text import Text

# Headings with a second meaning: 船长 is also the skipper, and 类别 may be any classification.
_JUDGED_BY_CONTENT = ("length_m", "category", "area", "rulebook", "last_survey_kind", "special")
_SAYS = {
    "alike": Text("“{0}”和“{1}”含义相同，已采用前者", '"{0}" and "{1}" look alike; the first is used'),
    "other": Text(
        "“{0}”列跟在“{1}”之后，视为该证件的，不作为检验证书的；如有误请指明",
        '"{0}" follows "{1}", so it is taken for that document\'s and not the survey certificate\'s; map it if not',
    ),
    "mapped": Text(
        "“{0}”列已按指定读作检验证书的，但它像是其他证件的；请核对",
        "\"{0}\" is read as the survey certificate's, as mapped, but looks like another document's; check it",
    ),
    "unseen": Text("“{0}”列是隐藏或划去的，已按指定读取", '"{0}" is hidden or struck out, and is read as mapped'),
    "discarded": Text(
        "“{0}”列是隐藏或划去的，已改用同名的另一列",
        '"{0}" is hidden or struck out, and gives way to the other column of that heading',
    ),
    "latest": Text("“{0}”取这些列中最近的一个：{1}", '"{0}" is the latest of these columns: {1}'),
}


def claim_of(heading: Heading) -> str:
    """The field that a column may be, which for a date includes one that only the user can confirm."""
    if heading.guess:
        return heading.field if heading.field in FIELDS else ""
    role, whose, _ = heading.meaning
    if (role, whose) == ("detail", "survey"):  # A column that is headed only 检验证书 may hold its expiry.
        return "valid_until"
    return role if role in cells.DATES and whose in ("survey", "unknown", "kin") else ""


class Assignment:
    def __init__(self, header: Header, unseen: Collection[int]) -> None:
        """`unseen` are the columns that are hidden, or whose heading is struck out."""
        self._header, self._headings, self._unseen = header, header.headings, unseen
        self.claims = [claim_of(heading) for heading in header.headings]
        self._verdicts = {} if header.is_export else not_ours(header.headings)
        self._agreeing = {
            (one, other)
            for one, other in combinations([at for at, claim in enumerate(self.claims) if claim in cells.DATES], 2)
            if self.claims[one] == self.claims[other]
        }
        self.fields: dict[int, str] = {}
        self.series: list[int] = []
        """Columns of one year or one kind of survey, of which the latest counts."""
        self.cautions: list[Text] = []

    def compare(self, columns: Sequence[Sequence[Cell]]) -> None:
        for one, other in list(self._agreeing):
            if not all(_same_day(*pair) for pair in set(zip(columns[one], columns[other], strict=True))):
                self._agreeing.remove((one, other))

    def settle(self, evidence: Sequence[Evidence]) -> None:
        self._evidence = evidence
        for field in filter(self.claims.__contains__, FIELDS):
            found = [at for at, claim in enumerate(self.claims) if claim == field]
            found.sort(key=lambda at: guess.rank if (guess := self._headings[at].guess) else 1000)
            if field in cells.CERTIFICATE_DATES and not self._header.is_export:
                self._settle_date(field, found)
            else:
                self._settle_detail(field, found)
        self._join_intermediate()

    def _settle_detail(self, field: str, found: list[int]) -> None:
        """The column with the surest claim, or the leftmost of equals."""
        headings = self._headings
        found = [at for at in found if headings[at].guess and (headings[at].chosen or self._fits(field, at))]
        if field == "built_on" and any(at in self._unseen and not headings[at].chosen for at in found[:1]):
            self._settle_date(field, found)
            return
        if not found or field in self.fields.values():
            return
        first, *others = found
        self.fields[first] = field
        for at in others:
            if headings[at].chosen:
                raise _both(headings[first], headings[at], field)
            if field == "owner_phone" and "owner_other_phones" not in (*self.claims, *self.fields.values()):
                self.fields[at] = "owner_other_phones"
            elif field not in CONTACTS and headings[at].guess == headings[first].guess and not self._header.is_export:
                self.cautions.append(_SAYS["alike"].format(headings[first].label, headings[at].label))

    def _settle_date(self, field: str, found: list[int]) -> None:
        headings, evidence = self._headings, self._evidence
        series = [at for at in found if headings[at].meaning.series and self._in_series(at)]
        series = self._without_others(series) if field == "last_survey_on" else series
        rivals = self._without_discarded([at for at in found if not headings[at].meaning.series])
        if chosen := [at for at in rivals if headings[at].chosen]:
            rivals = chosen
        else:
            rivals = self._plausible(rivals, alone=not series)
        if field != "last_survey_on" and series and rivals:
            rivals, series = (rivals if chosen else rivals + series), []
        if not rivals and all(self._is_occasional(at) for at in series):
            return
        unseen = [at for at in series if at in self._unseen and not headings[at].chosen and evidence[at].top]
        disputed = any(pair not in self._agreeing for pair in combinations(sorted(rivals), 2))
        if disputed or (rivals and all(map(self._is_doubtful, rivals))):
            raise self._question(field, rivals)
        if unseen:
            raise self._question(field, unseen[:1])
        taken = rivals[:1] + series
        self.fields |= dict.fromkeys(taken, field)
        self.series += series
        self._tell(field, taken)

    def _without_others(self, columns: list[int]) -> list[int]:
        ours = []
        for at in columns:
            verdict, anchor = self._verdicts.get(at, ("", ""))
            if verdict == "other" and not self._headings[at].chosen:
                self.cautions.append(_SAYS["other"].format(self._headings[at].label, anchor))
            else:
                ours.append(at)
        return ours

    def _plausible(self, rivals: list[int], alone: bool) -> list[int]:
        headings, evidence = self._headings, self._evidence
        rivals = self._without_others(rivals)
        rivals = [at for at in rivals if evidence[at].dated or not self._is_doubtful(at)]
        likelier = [
            at for at in rivals if headings[at].meaning.whose != "kin" and headings[at].meaning.role != "detail"
        ]
        rivals = rivals if alone and not likelier else likelier
        if any(evidence[at].dated for at in rivals):
            # An empty column is no rival, unless it is the one that is headed as the survey certificate's.
            rivals = [at for at in rivals if evidence[at].dated or headings[at].meaning.whose == "survey"]
        return rivals

    def _without_discarded(self, rivals: list[int]) -> list[int]:
        """An answer names a column by its heading, so it could pick the hidden twin in a table of another order."""
        headings = self._headings
        names = {at: fold("".join(headings[at].parts)) for at in rivals}
        ours = [at for at in rivals if self._verdicts.get(at, ("",))[0] != "other" and self._evidence[at].dated]
        shown = {names[at] for at in ours if at not in self._unseen}
        discarded = [at for at in rivals if at in self._unseen and names[at] in shown]
        self.cautions += [_SAYS["discarded"].format(headings[at].label) for at in discarded]
        return [at for at in rivals if at not in discarded]

    def _in_series(self, at: int) -> bool:
        """A heading such as 2025年 or 年检 may as well be over fees or ticks as over dates."""
        return bool(self._headings[at].guess) or self._evidence[at].dated

    def _is_occasional(self, at: int) -> bool:
        """Alone, the date of a first or a renewal survey does not show that no annual survey has followed."""
        return (
            self._headings[at].meaning.series in ("initial", "renewal", "intermediate")
            and not self._headings[at].chosen
        )

    def _is_doubtful(self, at: int) -> bool:
        heading = self._headings[at]
        return not heading.chosen and (at in self._unseen or at in self._verdicts or heading.guess is None)

    def _join_intermediate(self) -> None:
        """Where each kind of survey has its column, the intermediate survey may be the last."""
        if any(self.fields[at] == "last_survey_on" for at in self.series):
            self.series += [at for at, field in self.fields.items() if field == "intermediate_on"]

    def _tell(self, field: str, taken: list[int]) -> None:
        for at in taken:
            heading = self._headings[at]
            if heading.chosen and at in self._unseen:
                self.cautions.append(_SAYS["unseen"].format(heading.label))
            if heading.chosen and "other" in (heading.meaning.whose, self._verdicts.get(at, ("",))[0]):
                self.cautions.append(_SAYS["mapped"].format(heading.label))
        if len(taken) > 1:
            labels = Text.join((Text.same(self._headings[at].label) for at in sorted(taken)), "、", ", ")
            self.cautions.append(_SAYS["latest"].format(HEADINGS[field], labels))

    def _question(self, field: str, candidates: list[int]) -> WhichColumn:
        columns = {
            at: Column(heading.label, self.claims[at] or None, self._evidence[at].sample, heading.field == IGNORE)
            for at, heading in enumerate(self._headings)
            if heading.label
        }
        columns |= {
            at: Column(columns[at].heading, None, columns[at].sample) for at in columns if self._is_open(at, field)
        }
        question = WhichColumn(field, [columns[at] for at in sorted(candidates)])
        question.columns = list(columns.values())
        return question

    def _is_open(self, at: int, field: str) -> bool:
        return self.claims[at] == field or (
            self._headings[at].field != EXTRA and at not in self.fields and self._is_doubtful(at)
        )

    def _fits(self, field: str, at: int) -> bool:
        """Whether a guessed column has the right kind of unit and, where its heading is doubtful, of content."""
        guess, top = self._headings[at].guess, self._evidence[at].top
        if at in self._verdicts:
            return False
        if field in cells.MEASURES and guess and guess.unit and guess.unit not in cells.MEASURES[field].factors:
            return False
        if field not in _JUDGED_BY_CONTENT or not top:
            return True
        if field == "length_m":
            return any(character.isdigit() for cell in top for character in text_of(cell))
        return any(_reads(field, cell) for cell in top)


def _reads(field: str, cell: Cell) -> bool:
    try:
        cells.choice(cell, field) if field in cells.CHOICES else cells.rulebook(cell)
    except InputError:
        return False
    return True


def _same_day(one: Cell, other: Cell) -> bool:
    if one == other or (is_blank(text_of(one)) and is_blank(text_of(other))):
        return True
    try:
        return cells.day(one, "valid_until") == cells.day(other, "valid_until")
    except InputError:
        return False


def _both(first: Heading, second: Heading, field: str) -> InputError:
    return InputError(
        f"“{first.label}”和“{second.label}”不能都对应“{HEADINGS[field].zh}”",
        f'"{first.label}" and "{second.label}" cannot both be {field}',
    )
