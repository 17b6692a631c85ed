"""A sheet's rows as vessels. Cells are read a column at a time, and only a row with something amiss is looked into."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, repeat
from typing import Any

from shipsurvey.errors import InputError
from shipsurvey.ledgers.cells import CERTIFICATE_DATES, Placeholder, untouched
from shipsurvey.ledgers.columns import FIELDS, recognise
from shipsurvey.ledgers.conventions import REMEMBERED
from shipsurvey.ledgers.grid import Cell, text_of
from shipsurvey.ledgers.layout import Layout, Source
from shipsurvey.ledgers.rows import Caution, LedgerRow, Rejected, Remark, Subject
from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import UNITS
from shipsurvey.text import Text

# These decide which vessel it is and when its surveys fall due. A fault in any other cell costs only that cell.
ESSENTIAL = frozenset(["registration_no", "name", "rulebook", "category", "special", *CERTIFICATE_DATES])

_PLAINLY_A_NUMBER = re.compile(r"(?=.{6})[-/A-Z]*+[0-9][-/A-Z0-9]*+").fullmatch
_FOOTER = re.compile(
    r"(?:本页|全[省市县])?(?:[合总小共累]计|汇总|总数|平均值?)(?:$|[:(\d])|共\d+[艘条页]|第\d+页|以下空白"
    r"|(?:制表|填表|填报|审核|复核|审批|批准|校对|经办|负责|单位负责|联系|统计|验船师|签字|签名|盖章|打印|导出|备注|说明|注)"
    r"(?:人|员|单位|日期|时间|电话)?(?:$|[:(])|(?:日期|单位|数据来源):|\((?:[盖公签]章|签字)\)"
    r"|(?:(?:grand|sub-?)?totals?|sum|count|average|signature|signed|notes?|remarks?|source)(?:$|[:(]|\d+(?:vessel|ship))"
    r"|(?:prepared|checked|approved|reviewed|signed|compiled)by|date:|page\d+"
)


@dataclass(frozen=True, slots=True)
class _Fault:
    source: Source
    cause: Text
    is_placeholder: bool = False

    @property
    def text(self) -> Text:
        return Text("“{0}”列：{1}", 'column "{0}": {1}').format(self.source.label, self.cause)


class _Memo(dict[Cell, Any]):
    """A column's cells as read. Dates, ports and sizes recur, so each is read once."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.faulty = False

    def read(self, column: Sequence[Any]) -> list[Any]:
        if untouched(self.source.read, column):
            return [cell.strip() or None for cell in column]
        return list(map(self.__getitem__, column))

    def __missing__(self, cell: Cell) -> object:
        try:
            value = self.source.read(cell)
        except InputError as error:
            value, self.faulty = _Fault(self.source, error.text, isinstance(error, Placeholder)), True
        if len(self) < REMEMBERED:
            self[cell] = value
        return value


class Repeats:
    """The vessels met so far in a file. Only a digest of each is kept, packed with its place into one integer."""

    def __init__(self, titles: Sequence[str]) -> None:
        self._titles = titles
        self._first: dict[str, int] = {}

    def check(self, row: LedgerRow, sheet: int, digest: int, cells: list[Cell]) -> Rejected | Caution | None:
        key = f"{row.registration_no} {row.rulebook}" if row.rulebook else row.registration_no
        entry = (digest << 32) + (sheet << 24) + row.row
        first = self._first.setdefault(key, entry)
        if first is entry:
            return None
        number, title = first & 0xFFFFFF, self._titles[first >> 24 & 0xFF]
        place = Text(f"第 {number} 行", f"row {number}")
        if title != row.sheet:
            place = Text(f"工作表“{title}”{place.zh}", f'{place.en} of sheet "{title}"')
        if first >> 32 == digest:
            return Caution(row.row, row.sheet, Text("与{0}重复，已略过", "a duplicate of {0}; skipped").format(place))
        reason = Text(
            "登记号 {0} 与{1}重复，且内容不同", "registration number {0} is a duplicate of {1}, which differs"
        )
        return Rejected(row.row, row.sheet, reason.format(row.registration_no, place), tuple(cells))


def records(layout: Layout, sheet: int, repeats: Repeats) -> Iterator[LedgerRow | Rejected | Caution]:
    memos = [_Memo(source) for source in layout.sources]
    labels = [source.label for source in layout.sources if not source.field]
    absent = frozenset(FIELDS) - {source.field for source in layout.sources}
    title = layout.grid.title
    about = (Remark("sheet", "", title),) if title else ()
    subjects: dict[Subject, str] = {
        "status": "状态|status",
        "result": "结论|结果|result",
        "remark": "备注|说明|remark|note",
    }
    said = {label: name for name, words in subjects.items() for label in labels if re.search(words, label, re.I)}
    for numbers, rows, columns in layout.batches():
        fields: dict[str, Any] = {field: repeat(None) for field in FIELDS}
        extras = []
        faults: dict[int, list[_Fault]] = {}
        for memo in memos:
            values = memo.read(columns[memo.source.index])
            if memo.faulty:
                for place in [place for place, value in enumerate(values) if type(value) is _Fault]:
                    faults.setdefault(numbers[place], []).append(values[place])
                    values[place] = None
            if memo.source.field:
                fields[memo.source.field] = values
            else:
                extras.append(values)
        overflows = len(columns) > layout.width
        others = zip(*extras, strict=True) if extras else repeat((), len(rows))
        kept = [dict(compress(zip(labels, texts, strict=True), texts)) if texts else {} for texts in others]
        given = fields | {"row": numbers, "sheet": repeat(title), "extra": kept, "absent": repeat(absent)}
        given |= {"table": repeat(sheet), "merged": repeat(()), "remarks": repeat(())}
        vessels = map(LedgerRow, *(given[name] for name in LedgerRow.__dataclass_fields__))
        digests = map(hash, zip(*fields.values(), strict=False))
        for row, cells, digest in zip(vessels, rows, digests, strict=True):
            if (
                overflows
                or row.row in faults
                or not (row.name and row.registration_no and _PLAINLY_A_NUMBER(row.registration_no))
                or (row.issued_on and row.valid_until and row.issued_on > row.valid_until)
            ):
                usable, findings = _look_into(layout, row, cells, faults.get(row.row, []))
                yield from findings
                if not usable:
                    continue
            row.remarks = (
                *about,
                *(Remark(said[label], label, row.extra[label]) for label in said if label in row.extra),
            )
            if row.row in layout.grid.hidden_rows:
                row.remarks += (Remark("hidden"),)
            if layout.grid.struck.get(row.row):
                row.remarks += (Remark("struck"),)
            if row.extra:
                digest ^= hash(frozenset(row.extra.items()))
            yield repeats.check(row, sheet, digest, cells) or row


def _look_into(
    layout: Layout, row: LedgerRow, cells: list[Cell], faults: list[_Fault]
) -> tuple[bool, Sequence[Rejected | Caution]]:
    """Whether the row is a vessel that can be used, and what to say about it."""
    row.name = row.name or row.name_en or ""
    if not _PLAINLY_A_NUMBER(row.registration_no or ""):
        texts = [text_of(cells[source.index]) for source in layout.sources if source.index < len(cells)]
        texts = [text for text in texts if not is_blank(text.strip("\x1a\0"))]
        if not texts or _is_furniture(row, cells):
            return False, []
        alone = sum(bool(text_of(cell)) for cell in cells) == 1
        if alone and not any(fault.source.field == "registration_no" for fault in faults):
            note = Text("“{0}”不像船舶记录，已略过", '"{0}" does not look like a vessel; skipped').format(texts[0][:80])
            return False, [Caution(row.row, row.sheet, note)]
    if reasons := _reasons(layout, row, cells, faults):
        return False, [Rejected(row.row, row.sheet, Text.join(reasons), tuple(cells))]
    if faults:
        row.absent |= {fault.source.field for fault in faults if fault.source.field}
    aside = Text("{0}；此格未导入", "{0}; the cell was left out")
    return True, [Caution(row.row, row.sheet, aside.format(fault.text)) for fault in faults]


def _is_furniture(row: LedgerRow, cells: list[Cell]) -> bool:
    """A total, a signature, a row of units, or the header again at the top of a printed page."""
    if (guess := recognise(row.registration_no or "")) and guess.field == "registration_no":
        return True
    if row.valid_until and row.name:
        return False
    if all(plain(text).lower().strip("()[]") in UNITS or is_blank(text) for text in map(text_of, cells)):
        return True
    return any(_FOOTER.match(plain(cell).lower().replace(" ", "")) for cell in cells if isinstance(cell, str))


def _reasons(layout: Layout, row: LedgerRow, cells: list[Cell], faults: list[_Fault]) -> list[Text]:
    if any(map(text_of, cells[layout.width :])):
        return [
            Text(
                f"该行有 {len(cells)} 格，表头只有 {layout.width} 列；含分隔符的内容应加引号",
                f"the row has {len(cells)} cells but the header has {layout.width}; quote any that holds a separator",
            )
        ]
    sources = {source.field: source for source in layout.sources}
    reasons = [fault for fault in faults if fault.source.field in ESSENTIAL and not fault.is_placeholder]
    for field in ("registration_no", "name"):
        if not getattr(row, field) and all(fault.source.field != field for fault in reasons):
            reasons.append(_Fault(sources.get(field) or sources["name_en"], Text("不能为空", "must not be blank")))
    if row.issued_on and row.valid_until and row.issued_on > row.valid_until:
        cause = Text("{0} 早于发证日期 {1}", "{0} is before the date of issue, {1}")
        reasons.append(_Fault(sources["valid_until"], cause.format(row.valid_until, row.issued_on)))
    return [fault.text for fault in reasons]
