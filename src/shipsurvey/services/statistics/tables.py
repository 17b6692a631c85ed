"""The statistics as tables in words. The page, the command and the workbook all show these."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.words import DEADLINES
from shipsurvey.results import Result
from shipsurvey.services.statistics.results import Statistics
from shipsurvey.text import Text

Cell = int | float | None

_PORT, _MONTH, _ALL = Text("船籍港", "Home port"), Text("月份", "Month"), Text("合计", "All")
_WINDOWS = {
    "in_time": Text("按期", "In time"),
    "late": Text("逾期补检", "Late"),
    "unmet": Text("逾期未检", "Not done"),
    "percent_in_time": Text("按期率 %", "In time %"),
    "assumed": Text("台账推定", "Assumed"),
    "open": Text("未到期", "Still open"),
}
_WORK = {"passed": Text("合格", "Passed"), "failed": Text("不合格", "Failed"), "signed": Text("已签发", "Signed")}
_DEFICIENCIES = {"surveys": Text("检验次数", "Surveys")}
_DEADLINES = {
    "met": Text("按时", "Met"),
    "missed": Text("超期", "Missed"),
    "percent_met": Text("按时率 %", "Met %"),
    "running": Text("未到期", "Running"),
}
_DRAWN = ("in_time", "late", "unmet", "passed", "failed", "surveys", "met", "missed")


@dataclass(frozen=True)
class Row:
    label: Text
    cells: dict[str, Cell]


@dataclass(frozen=True)
class Table:
    title: Text
    of: Text
    """What each row is."""
    columns: Mapping[str, Text]
    rows: list[Row]
    total: Row | None

    @property
    def drawn(self) -> list[str]:
        """The columns that its chart stacks. They come first."""
        return [name for name in self.columns if name in _DRAWN]

    @property
    def share(self) -> str | None:
        """The column that gives the first of those as a percentage of them all, if it has one."""
        return next((name for name in self.columns if name.startswith("percent_")), None)

    @property
    def headings(self) -> list[Text]:
        return [self.of, *self.columns.values()]

    @property
    def lines(self) -> list[tuple[Text | Cell, ...]]:
        return [(row.label, *row.cells.values()) for row in (*self.rows, self.total) if row]


@dataclass(frozen=True)
class Topic:
    title: Text
    definition: Text
    tables: list[Table]


def topics(found: Statistics) -> list[Topic]:
    return [_windows(found), _work(found), _deficiencies(found), _deadlines(found)]


def caption(found: Statistics) -> Text:
    said = Text("{}，{} 至 {}，{}；统计于 {}", "{}, {} to {}, {}; counted on {}")
    port = found.port or Text("全部船籍港", "all ports")
    return said.format(Text.join(found.offices, "、", ", "), found.first, found.last, port, found.on)


def _windows(found: Statistics) -> Topic:
    definition = Text(
        "统计最后一天在本期内且已经过去的年度、中间、换证检验窗口，每本证书的每个窗口计一次。"
        "按期率 = 按期 ÷（按期 + 逾期补检 + 逾期未检）。在最后一天或之前检验合格才算按期，仅申报不算；"
        "漏检后恢复证书的仍算逾期。窗口计入船舶当时所属的机构。台账视为已检但没有日期的窗口、尚未结束的窗口另列，不计入按期率。"
        "另有 {} 本证书在本期之前已过期且未换证，本期没有窗口，也不计入。",
        "Counts each certificate's annual, intermediate and renewal windows whose last day is in the period and has "
        "passed. The share is in time ÷ (in time + late + not done). In time means passed by the last day; an "
        "application is not enough, and reinstatement does not undo a miss. A window belongs to the vessel's office "
        "at the time. Windows that a ledger leaves met without a date, and those still open, are shown apart. "
        "Also left out are {} certificate(s) that expired before the period and have not been renewed.",
    ).format(found.expired_before)
    at_ports = ((_port(row.port), row) for row in found.windows_by_port)
    in_months = ((Text.same(row.month), row) for row in found.windows_by_month)
    tables = [
        _table(Text("各船籍港按期检验", "In time, by port"), _PORT, _WINDOWS, at_ports, found.windows),
        _table(Text("各月按期检验", "In time, by month"), _MONTH, _WINDOWS, in_months, found.windows),
    ]
    return Topic(Text("按期检验", "Surveyed in time"), definition, tables)


def _work(found: Statistics) -> Topic:
    definition = Text(
        "本机构实施的各类检验，含为外港船舶所做的。合格、不合格按作出结论之日和作出结论的验船师各计一次；被退回的合格不计。"
        "已签发按签发或签署之日计。",
        "Surveys of every kind that this office carried out, on visiting vessels too. Each counts once as passed or "
        "failed, on the day of its conclusion and for the surveyor who gave it. A pass that was returned does not "
        "count. Signed counts on the day of the certificate or endorsement.",
    )
    at_ports = ((_port(row.port), row) for row in found.work_by_port)
    in_months = ((Text.same(row.month), row) for row in found.work_by_month)
    by_surveyors = ((Text.same(row.surveyor), row) for row in found.work_by_surveyor)
    tables = [
        _table(Text("各船籍港工作量", "Work by port"), _PORT, _WORK, at_ports, found.work),
        _table(Text("各月工作量", "Work by month"), _MONTH, _WORK, in_months, found.work),
        _table(Text("各验船师工作量", "Work by surveyor"), Text("验船师", "Surveyor"), _WORK, by_surveyors, found.work),
    ]
    return Topic(Text("工作量", "Work done"), definition, tables)


def _deficiencies(found: Statistics) -> Topic:
    definition = Text(
        "本机构有多少次检验发现了该项缺陷，按首次发现之日计。一次检验中只计一次；合格前已纠正的也计入。",
        "How many of this office's surveys found it, by the day on which each first did. It counts once in a survey, "
        "even if it was put right before the pass.",
    )
    several_books = len({row.rulebook for row in found.deficiencies}) > 1
    label = Text("{}（{}）", "{} ({})") if several_books else Text.same("{}")
    rows = ((label.format(row.text, RULEBOOKS[row.rulebook].name), row) for row in found.deficiencies)
    table = _table(Text("最常见的缺陷", "Commonest deficiencies"), Text("项目", "Item"), _DEFICIENCIES, rows, None)
    return Topic(Text("缺陷", "Deficiencies"), definition, [table])


def _deadlines(found: Statistics) -> Topic:
    definition = Text(
        "最后一天在本期内且已经过去的本机构办理时限。按时率 = 按时 ÷（按时 + 超期）。已过期限仍未办理的算超期，"
        "其后撤回或退回也不改变。未到期的即使已经办理也另列，不计入按时率。规则没有规定时限的检验不计。",
        "The office's own deadlines whose last day is in the period and has passed. The share is met ÷ (met + missed). "
        "One that has passed unmet is missed, even if the survey was then withdrawn or returned. Those with time left "
        "are shown apart, even if they have been met. Rules that set none add none.",
    )
    rows = ((DEADLINES[row.kind], row) for row in found.deadlines_by_kind)
    table = _table(
        Text("各项办理时限", "Deadlines by kind"), Text("时限", "Deadline"), _DEADLINES, rows, found.deadlines
    )
    return Topic(Text("办理时限", "Deadlines met"), definition, [table])


def _port(name: str) -> Text:
    return Text.same(name) if name else Text("（未填）", "(not given)")


def _table(
    title: Text, of: Text, columns: Mapping[str, Text], rows: Iterable[tuple[Text, Result]], total: Result | None
) -> Table:
    def row(label: Text, figures: Result) -> Row:
        return Row(label, {name: getattr(figures, name) for name in columns})

    return Table(title, of, columns, [row(*each) for each in rows], row(_ALL, total) if total else None)
