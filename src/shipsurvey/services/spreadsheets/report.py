"""What an import did, or would do, with each row of a ledger."""

from collections import Counter
from dataclasses import dataclass, field, replace

from shipsurvey.errors import InputError
from shipsurvey.ledgers import mending
from shipsurvey.ledgers.reader import Ledger
from shipsurvey.ledgers.rows import Caution, Column, LedgerRow, PassedOver, Rejected
from shipsurvey.reading import personal
from shipsurvey.services.spreadsheets import privacy, results
from shipsurvey.services.spreadsheets.outcomes import Outcomes
from shipsurvey.services.spreadsheets.privacy import Privacy
from shipsurvey.text import Lang, Text

MAX_REJECTED = 100_000
MAX_WARNINGS = 10_000
_SIDE_BY_SIDE = Text(
    "文件有 {} 行；并排的表，每表各计一行。",
    "The file has {} rows, and each counts once for each table beside another.",
)
_UNCOUNTED = Text(
    "但文件有 {} 行，其余各行未能读取，请核对。", "But the file has {} rows. The rest were not read, so check it."
)
_PASSED_OVER = {
    "title": Text("标题", "titles"),
    "header": Text("表头", "headers"),
    "total": Text("合计", "totals"),
    "signature": Text("落款", "signatures"),
    "note": Text("说明", "notes"),
    "repeat": Text("重复", "repeats"),
    "merged": Text("并入同一船舶", "put into the same vessel's row"),
    "other_certificate": Text("其他证书", "other certificates"),
    "sheet": Text("未读取的工作表", "on sheets that were not read"),
}


@dataclass(frozen=True)
class Change:
    row: LedgerRow
    fields: dict[str, tuple[object, object]]


@dataclass
class Result:
    ledger: Ledger
    privacy: Privacy
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: list[Rejected] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    warnings_left_out: int = 0
    additions: list[LedgerRow] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    """The first few of each, for a preview."""
    passed_over: list[PassedOver] = field(default_factory=list)
    passed_over_by_kind: Counter[str] = field(default_factory=Counter)
    import_id: int | None = None
    held_back: int = 0
    """Rejected rows that are sound, but against which the ledger says something."""
    still_in_force: list[Caution] = field(default_factory=list)
    still_in_force_count: int = 0
    outcomes: Outcomes = field(default_factory=Outcomes)

    def warn(self, caution: Caution) -> None:
        if len(self.warnings) < MAX_WARNINGS:
            self.warnings.append(replace(caution, text=privacy.masked(caution.text)))
        else:
            self.warnings_left_out += 1

    def reject(self, row: Rejected) -> None:
        self.rejected.append(replace(row, reason=privacy.masked(row.reason)))
        if len(self.rejected) > MAX_REJECTED:
            first = self.rejected[0]
            raise InputError(
                f"超过 {MAX_REJECTED} 行无法使用，未导入任何内容。第 {first.row} 行：{first.reason.zh}",
                f"over {MAX_REJECTED} rows are unusable, so nothing was imported. Row {first.row}: {first.reason.en}",
            )

    def hold_back(self, row: Rejected) -> None:
        self.held_back += 1
        self.reject(row)

    def pass_over(self, row: PassedOver) -> None:
        self.passed_over_by_kind[row.why] += 1
        if self.passed_over_by_kind[row.why] <= MAX_WARNINGS:  # Of each kind, or one unread sheet would hide the rest.
            reason = Text(personal.without_numbers(row.reason.zh), personal.without_numbers(row.reason.en))
            self.passed_over.append(replace(row, reason=reason))

    def alert(self, caution: Caution) -> None:
        self.still_in_force_count += 1
        if len(self.still_in_force) < MAX_WARNINGS:
            self.still_in_force.append(caution)

    @property
    def columns(self) -> list[Column]:
        return privacy.shown(self.ledger.columns)

    @property
    def totals(self) -> results.Totals:
        counts = {"added": self.added, "updated": self.updated, "unchanged": self.unchanged}
        counts |= {"rejected": len(self.rejected), "passed_over": self.passed_over_by_kind.total()}
        return results.Totals(
            rows_in_file=sum(sheet.rows for sheet in self.ledger.sheets),
            rows=sum(counts.values()),
            held_back=self.held_back,
            still_in_force=self.still_in_force_count,
            **counts,
        )

    @property
    def account(self) -> Text:
        """Where every row went."""
        totals = Text(
            "共 {rows} 行（不计空行）＝ 新增 {added} ＋ 更新 {updated} ＋ 不变 {unchanged} "
            "＋ 不导入 {rejected} ＋ 略过 {passed_over}",
            "{rows} rows that are not empty = {added} added + {updated} updated + {unchanged} unchanged "
            "+ {rejected} rejected + {passed_over} passed over",
        ).format(**dict(self.totals))
        by_kind = self.passed_over_by_kind.items()
        kinds = Text.join((Text("{} {}", "{}: {}").format(_PASSED_OVER.get(why, why), n) for why, n in by_kind), "，")
        said = Text("{}（{}）。", "{} ({}).").format(totals, kinds) if by_kind else Text("{}。", "{}.").format(totals)
        counted, in_file = self.totals.rows, self.totals.rows_in_file
        if counted == in_file:
            return said
        return Text("{}{}", "{} {}").format(said, (_SIDE_BY_SIDE if counted > in_file else _UNCOUNTED).format(in_file))

    @property
    def alarm(self) -> Text | None:
        words = Text(
            "{} 艘船在台账中标为注销、失效、不合格，或被隐藏、划去，但在登记簿中仍然有效。"
            "导入不会使证书失效，请验船师或签发人逐艘核实，并“记录证书失效”。",
            "STILL IN FORCE on the register: {} that the ledger marks as cancelled, stopped or failed, or hides or "
            "strikes out. An import voids no certificate, so a surveyor or issuer must check each "
            "and record the ground.",
        )
        return words.format(self.still_in_force_count) if self.still_in_force_count else None

    @property
    def about_held_back(self) -> Text | None:
        words = Text(
            "不导入的行中，{} 行是因为台账将其标为注销、失效、不合格，或将其隐藏、划去。",
            "Of the rejected rows, {} held back because the ledger marks them as cancelled, stopped or failed, "
            "or hides or strikes them out.",
        )
        return words.format(self.held_back) if self.held_back else None

    @property
    def summary(self) -> list[Text]:
        return list(filter(None, (self.account, self.about_held_back, *self.outcomes.sentences(), self.alarm)))

    def result(self) -> results.Imported:
        every = sorted([*self.still_in_force, *self.warnings], key=lambda caution: (caution.sheet, caution.row or 0))
        return results.Imported.of(
            self,
            warnings=_remarks(every),
            still_in_force=_remarks(self.still_in_force),
            sheets=[sheet for sheet in self.ledger.sheets if sheet.name],
            standings=self.outcomes.result(),
            personal=list(self.privacy.notes()),
        )

    def rejected_workbook(self, lang: Lang) -> bytes:
        rows = [privacy.without_identities(row, self.ledger) for row in mending.with_cells(self.ledger, self.rejected)]
        return mending.rejected_workbook(self.ledger, rows, lang)


def _remarks(cautions: list[Caution]) -> list[results.Remark]:
    return [results.Remark.of(caution, reason=caution.text) for caution in cautions]
