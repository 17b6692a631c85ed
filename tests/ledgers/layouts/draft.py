"""A ledger while the forms shape it, with a record of what it tells of each vessel."""

from dataclasses import dataclass, field, replace
from datetime import date

from tests.ledgers.layouts.fleet import Vessel

HEADINGS = {
    "registration_no": "船检登记号",
    "name": "船名",
    "owner": "船舶所有人",
    "home_port": "船籍港",
    "call_sign": "呼号",
    "length_m": "船长(m)",
    "gross_tonnage": "总吨位",
    "engine_kw": "主机功率(kW)",
    "built_on": "建造完工日期",
    "certificate_no": "证书编号",
    "issued_on": "发证日期",
    "valid_until": "证书有效期至",
    "last_survey_on": "检验日期",
}
ALWAYS = ("registration_no", "name", "valid_until")
OF_CERTIFICATE = ("certificate_no", "issued_on", "valid_until")


@dataclass(frozen=True)
class Figure:
    """A number cell under a format."""

    value: float
    prefix: str = ""
    digits: int = 1
    decimals: int = 0
    suffix: str = ""

    @property
    def code(self):
        figures = "0" * self.digits + ("." + "0" * self.decimals if self.decimals else "")
        return f'"{self.prefix}"{figures}"{self.suffix}"'.replace('""', "")

    def __str__(self):
        return f"{self.prefix}{self.value:0{self.digits}.{self.decimals}f}{self.suffix}"


@dataclass(frozen=True)
class Month:
    """A date cell that shows no day."""

    value: date
    code = 'yyyy"年"m"月"'

    def __str__(self):
        return f"{self.value.year}年{self.value.month}月"


@dataclass(frozen=True)
class Formula:
    """Saved without its result."""

    text: str

    def __str__(self):
        return "#FORMULA!"


@dataclass
class Column:
    key: str
    """The field that it holds, or any other word."""
    heading: str
    block: str = ""
    """Columns of one block stay side by side."""
    group: str = ""
    """A heading over the block."""
    hidden: bool = False
    struck: bool = False


@dataclass(eq=False)
class Row:
    vessel: Vessel
    cells: dict
    current: bool = True
    """It holds the vessel's present certificate and last survey."""
    hidden: bool = False
    struck: tuple = ()
    """The keys of the cells that are struck out."""
    heights: dict = field(default_factory=dict)
    """By key, how many rows a merged cell covers."""

    def but(self, cells, **more):
        return replace(self, cells=self.cells | cells, heights={}, **more)


@dataclass
class Table:
    columns: list[Column]
    rows: list[Row]
    sheet: str = "台账"
    beside: bool = False
    """It stands to the right of the table before it."""
    above: list[list] = field(default_factory=list)
    below: list[list] = field(default_factory=list)
    among: dict[int, list] = field(default_factory=dict)
    """Lines that come before the row of each index."""

    def column(self, key):
        return next((column for column in self.columns if column.key == key), None)

    def blocks(self):
        found = {}
        for column in self.columns:
            found.setdefault(column.block or column.key, []).append(column)
        return list(found.values())

    def insert(self, random, *columns):
        """Anywhere but inside a block."""
        blocks = self.blocks()
        blocks.insert(random.randint(0, len(blocks)), columns)
        self.columns = [column for block in blocks for column in block]

    def remove(self, *keys):
        self.columns = [column for column in self.columns if column.key not in keys]

    def with_rows(self, rows, **more):
        return Table([replace(column) for column in self.columns], rows, **{"sheet": self.sheet} | more)


class Draft:
    """At first one plain table, with some of the optional columns."""

    def __init__(self, fleet, random, kind):
        self.fleet, self.kind = fleet, kind
        self.given = {key for key in HEADINGS if key in ALWAYS or random.random() < 0.6}
        columns = [Column(key, heading) for key, heading in HEADINGS.items() if key in self.given]
        self.tables = [Table(columns, [Row(vessel, vessel.fields()) for vessel in fleet])]
        self.other_sheets = {}
        """Lines, by sheet name, that are about no vessel."""
        self.sheet_of = None
        """Names a row's sheet, where what the row holds decides that."""
        self.margin = 0, 0
        """Empty rows and columns before the first table."""
        self.stray = None
        """The row, column and text of a far cell."""
        self.spoken_against, self.in_conflict = set(), set()
        self.unreadable = set()
        """Vessels with a cell or a row that a reader may rightly refuse, whatever the clerk answers."""
        self.partly_unnamed = set()
        """Vessels with a row that gives neither number nor name."""
        self.may_infer = set()
        """Fields that have no column, but can be told from another's cells."""
        self.answers = {}
        """What the clerk would say if asked, by option."""

    @property
    def table(self):
        """For forms that come before the table is divided."""
        [table] = self.tables
        return table

    @property
    def rows(self):
        return [row for table in self.tables for row in table.rows]

    @property
    def troubled(self):
        return self.spoken_against | self.in_conflict | self.unreadable | self.partly_unnamed

    def give(self, random, *keys):
        for key in keys:
            if key not in self.given:
                self.given.add(key)
                self.table.insert(random, Column(key, HEADINGS[key]))

    def withhold(self, *keys):
        self.given -= set(keys)
        self.table.remove(*keys)

    def add(self, random, columns, cells):
        """Adds columns side by side. `cells` gives a vessel's, which are the same in each of its rows."""
        self.table.insert(random, *columns)
        by_vessel = {vessel: cells(vessel) for vessel in self.fleet}
        for row in self.rows:
            row.cells.update(zip((column.key for column in columns), by_vessel[row.vessel], strict=True))

    def rewrite(self, keys, change, of=object):
        """Changes each cell of these columns that still holds a value of the type `of`."""
        for row in self.rows:
            for key in keys:
                if row.cells.get(key) is not None and isinstance(row.cells[key], of):
                    row.cells[key] = change(row.cells[key])

    def current_row(self, random):
        """Of a vessel in force, if possible one that no other form has spoilt."""
        rows = [row for row in self.rows if row.current and row.vessel.in_force]
        return random.choice([row for row in rows if row.vessel not in self.troubled] or rows)

    def divide_among_sheets(self):
        if self.sheet_of:
            whole, names = self.table, dict.fromkeys(map(self.sheet_of, self.rows))
            self.tables = [
                whole.with_rows([row for row in whole.rows if self.sheet_of(row) == name], sheet=name) for name in names
            ]

    def truth(self, vessel):
        fields = vessel.fields()
        return {key: fields.get(key) if key in self.given else None for key in HEADINGS}
