"""What a ledger says against a vessel, and what the import does about it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from shipsurvey.domain.dates import DAY, add_months
from shipsurvey.domain.regime import Regime
from shipsurvey.domain.results import Status
from shipsurvey.domain.standing import IN_FORCE
from shipsurvey.errors import InputError
from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.reader import Ledger
from shipsurvey.ledgers.rows import NO_TABLE, Caution, Column, LedgerRow, Rejected, Remark
from shipsurvey.ledgers.verdicts import Verdict
from shipsurvey.reading import personal
from shipsurvey.reading.dates import parse_date
from shipsurvey.text import Text

STATUS_HEADINGS = (HEADINGS["status"].zh, HEADINGS["status"].en)
"""An export's. The register works the status out, so it is judged and not kept."""
MAX_QUOTED = 80
_IN_A_COLUMN = ("status", "result", "remark")
_ANNOTATED = ("name", "owner", "home_port", "vessel_type", "certificate_no")
"""The fields in which a clerk with no column for remarks writes one."""
_NEXT_SURVEY = re.compile(
    r"下一?次(?:年度|中间)?(?:检验|年检|年审)(?:日期?|时间)?"
    r"|next (?:annual )?survey(?: date| due)?",
    re.I,
)
_LONGEST_GRACE = 3
"""Months after its day within which a survey may still be done."""
_WEIGHTY: frozenset[Verdict] = frozenset(["gone", "stopped", "failed"])
_FAILED: frozenset[Verdict] = frozenset(["failed"])
_QUOTES = {
    **dict.fromkeys(_IN_A_COLUMN, Text("“{0}”列为“{1}”", 'column "{0}" says "{1}"')),
    "sheet": Text("本行在工作表“{1}”中", 'the row is on the sheet "{1}"'),
    **dict.fromkeys(("title", "section"), Text("本行在标题“{1}”之下", 'the row is under the title "{1}"')),
    "hidden": Text("本行被隐藏", "the row is hidden"),
    "struck": Text("本行划有删除线", "the row is struck out"),
}
_SAYS = {
    "held": Text("{}，故未导入", "{}, so it was held back"),
    "still": Text(
        "{}，但 {} 在登记簿中仍然有效。导入不会使证书失效；如情况属实，请验船师或签发人在该船页面“记录证书失效”",
        "{}, but {} is STILL IN FORCE on the register. An import voids no certificate: if the ledger is right, "
        "a surveyor or issuer must record the ground (vessel invalidate)",
    ),
    "taken": Text(
        "{}；已按您的选择导入，其证书按日期计为有效。如确已失效，请记录证书失效",
        "{}; it was taken as you chose, and by its dates is in force. If it is not, record the ground",
    ),
    "uncancelled": Text(
        "{}；该船的证书现已无效，但登记簿尚未将其注销。如情况属实，请记录证书失效",
        "{}; the vessel is not in force, but is not cancelled on the register. If it should be, record the ground",
    ),
    "failed": Text("{}；这次检验不计为已完成的检验", "{}; that survey is not counted as done"),
    "mentioned": Text(
        "{}；未必影响该船现在的检验证书，未据此处理，请核对",
        "{}; this may not bear on the present survey certificate, and was not acted on, so check it",
    ),
    "unknown": Text(
        "{}，无法识别其含义；证书状态只按日期计算，请核对",
        "{}, which is not understood; the standing follows from the dates alone, so check it",
    ),
    "missed": Text(
        "{}，该日期早已过去，而台账没有检验日期；这次检验可能并未完成，请核对",
        "{}, which is long past, and the ledger has no date of survey; that survey may have been missed, so check it",
    ),
    "file": Text(
        "文件名“{}”表明其中可能有已注销或不得营运的船舶，请核对",
        'the name "{}" suggests that the file holds vessels that are cancelled or may not operate; check it',
    ),
}


@dataclass(frozen=True)
class Objection:
    verdicts: frozenset[Verdict]
    quoted: Text

    @property
    def held_back(self) -> Text:
        return _SAYS["held"].format(self.quoted)

    def still_in_force(self, row: LedgerRow) -> Text:
        return _SAYS["still"].format(self.quoted, f"{row.name} {row.registration_no}".strip())

    def cautions(self, status: Status, was_in_force: bool) -> Iterator[Text]:
        """For a row that is taken, and leaves the vessel with this status."""
        if status in IN_FORCE and not was_in_force:
            yield _SAYS["taken"].format(self.quoted)
        elif "gone" in self.verdicts and status not in (*IN_FORCE, "cancelled"):
            yield _SAYS["uncancelled"].format(self.quoted)
        if "failed" in self.verdicts:
            yield _SAYS["failed"].format(self.quoted)


class Objections:
    """For one import."""

    def __init__(self, columns: Sequence[Column], today: date) -> None:
        self.today = today
        extras = [column.heading for column in columns if not column.field]
        self._telling = [name for name in extras if name in STATUS_HEADINGS or verdicts.judges(name)]
        self._next_surveys = list(filter(_NEXT_SURVEY.fullmatch, extras))
        self._annotated = {column.field: column.heading for column in columns if column.field in _ANNOTATED}
        self._reported: set[tuple[str, Remark]] = set()

    def look_over(self, batch: Sequence[LedgerRow]) -> None:
        """An unknown column, such as 去向 or one with no heading, may turn out to hold a status. So may a name."""
        texts = set().union(*(row.extra.values() for row in batch))
        words = set(filter(verdicts.is_declared, texts))
        for row in batch if words else ():
            judged = {*self._telling, *(remark.heading for remark in row.remarks)}
            stray = [name for name, text in row.extra.items() if text in words and name not in judged]
            row.remarks += tuple(Remark("status", name, row.extra[name]) for name in stray)
        for field, heading in self._annotated.items():
            words = set(filter(verdicts.is_declared, {getattr(row, field) for row in batch} - {None, ""}))
            for row in batch if words else ():
                if (text := getattr(row, field)) in words:
                    row.remarks += (Remark("remark", heading, text),)

    def to(self, row: LedgerRow) -> tuple[Objection | None, list[Caution]]:
        """What stands against the row, and what is only worth a look."""
        if not (row.remarks or row.failed_on or self._telling or self._next_surveys):
            return None, []
        weighty: dict[Remark, frozenset[Verdict]] = {}
        cautions = list(self._missed(row))
        for remark, found in self._judged(row):
            if found & _WEIGHTY:
                weighty[remark] = found & _WEIGHTY
            elif found:
                cautions += self._doubt(row, remark, "mentioned" if "mentioned" in found else "unknown")
        if row.failed_on and not any("failed" in found for found in weighty.values()):
            results = (remark for remark in row.remarks if remark.subject == "result")
            weighty[next(results, Remark("result", HEADINGS["last_survey_on"].zh, str(row.failed_on)))] = _FAILED
            cautions = []
        for heading in STATUS_HEADINGS:
            row.extra.pop(heading, None)
        if not weighty:
            return None, cautions
        quoted = Text.join(map(_quoted, weighty), "，", ", and ")
        return Objection(frozenset().union(*weighty.values()), quoted), cautions

    def _missed(self, row: LedgerRow) -> Iterator[Caution]:
        """With no date of survey, past windows are taken as met, although the ledger may still be waiting for one."""
        for heading in self._next_surveys if row.valid_until and not row.last_survey_on else ():
            with suppress(InputError):
                due = parse_date(text := row.extra.get(heading, ""))
                if due and due.year > 1970 and due < add_months(self.today, -_LONGEST_GRACE):
                    yield Caution(row.row, row.sheet, _SAYS["missed"].format(_quoted(Remark("remark", heading, text))))

    def _judged(self, row: LedgerRow) -> Iterator[tuple[Remark, frozenset[Verdict]]]:
        given = {remark.heading for remark in row.remarks}
        for remark in row.remarks:
            yield remark, self._verdicts(remark)
        for heading in self._telling:
            if heading in row.extra and heading not in given:
                remark = Remark("status" if heading in STATUS_HEADINGS else "remark", heading, row.extra[heading])
                yield remark, self._verdicts(remark)

    def _verdicts(self, remark: Remark) -> frozenset[Verdict]:
        subject, heading, text = remark
        if subject in ("hidden", "struck"):
            return frozenset(["gone"])
        if subject not in _IN_A_COLUMN:
            return verdicts.of_prose(text)
        if (answered := verdicts.of_answer(heading, text)) is not None:
            return answered
        if event := verdicts.of_event(heading):
            return frozenset() if self._is_to_come(text) else event
        return verdicts.of_prose(text) if subject == "remark" else verdicts.of_status(heading, text)

    def _is_to_come(self, text: str) -> bool:
        """报废日期 may be the day by which the vessel must be scrapped."""
        try:
            day = parse_date(text)
        except InputError:
            return text.startswith(("9999", "未", "否", "不"))
        return day is None or day > self.today or day.year <= 1970

    def _doubt(self, row: LedgerRow, remark: Remark, verdict: Verdict) -> list[Caution]:
        """That of a title is given at its first row only."""
        if remark.subject not in _IN_A_COLUMN:
            if (row.sheet, remark) in self._reported:
                return []
            self._reported.add((row.sheet, remark))
        return [Caution(row.row, row.sheet, _SAYS[verdict].format(_quoted(remark)))]


def _quoted(remark: Remark) -> Text:
    return _QUOTES[remark.subject].format(remark.heading, personal.without_numbers(remark.text)[:MAX_QUOTED])


def to_the_file(name: str) -> list[Caution]:
    """Delimited text has no sheet to be called 注销船舶, but its file may be."""
    return [Caution(None, "", _SAYS["file"].format(name))] if verdicts.of_prose(name) & _WEIGHTY else []


def as_far_as_read(row: Rejected, ledger: Ledger) -> LedgerRow | None:
    """Which vessel an unusable row speaks of. That of a scrapped vessel often has words where its dates should be."""
    if not (row.remarks and row.cells) or row.table == NO_TABLE:
        return None
    for source in ledger.layouts[row.table].sources_of("registration_no"):
        with suppress(InputError, IndexError):
            if number := source.read(row.cells[source.index]):
                return LedgerRow(row.row, row.sheet, str(number), "", remarks=row.remarks)
    return None


def discount_survey(row: LedgerRow, regime: Regime) -> None:
    """A failed survey meets no window. Only those that closed before it could have been for them count as met."""
    failed_on = row.failed_on or row.last_survey_on
    if not failed_on or (row.failed_on and row.last_survey_on):  # The ledger also has an earlier one that was passed.
        return
    between_windows = 12 - 2 * regime.window_months
    row.assumed_through = row.assumed_through or min(add_months(failed_on, -between_windows), failed_on - DAY)
    unsaid = {"last_survey_on", "last_survey_kind"}
    unsaid |= {name for name in ("intermediate_on", "issued_on") if getattr(row, name) == failed_on}
    for name in unsaid:
        setattr(row, name, None)
    row.absent |= unsaid
