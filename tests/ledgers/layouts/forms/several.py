"""Several rows, columns or sheets for one vessel."""

from datetime import date, timedelta

from tests.ledgers.layouts.draft import HEADINGS, OF_CERTIFICATE, Column, Row
from tests.ledgers.layouts.fleet import AS_OF
from tests.ledgers.layouts.forms.form import WITH_SHEETS, form
from tests.ledgers.layouts.forms.papers import PAPERS, other_paper

YEARS = (2024, 2025, 2026)


def _replace_rows(draft, random, rows_of):
    draft.table.rows = [new for row in draft.rows for new in rows_of(row)]
    if random.random() < 0.7:
        random.shuffle(draft.table.rows)


@form("rows", "papers")
def a_row_for_each_certificate(draft, random):
    draft.give(random, "certificate_no", "issued_on")
    draft.table.insert(random, Column("paper", random.choice(["证书名称", "证书类型", "证书种类"])))
    for key, heading in zip(
        OF_CERTIFICATE, ("证书编号", "签发日期", random.choice(["有效日期", "有效期至"])), strict=True
    ):
        draft.table.column(key).heading = heading
    ours = random.choice(["渔业船舶检验证书", "内河渔业船舶检验证书", "检验证书", "适航证书"])

    def rows_of(row):
        if row.vessel.certificates:
            yield row.but({"paper": ours})
        for paper in random.sample(PAPERS, random.randint(1, 2)):
            cells = dict(zip(OF_CERTIFICATE, other_paper(random), strict=True))
            yield row.but(cells | {"paper": paper.title, "last_survey_on": None}, current=False)

    _replace_rows(draft, random, rows_of)


@form("rows", "surveys")
def a_row_for_each_survey(draft, random):
    draft.give(random, "last_survey_on")
    draft.table.insert(random, Column("survey_kind", random.choice(["检验种类", "检验类别", "船舶检验类型"])))

    def rows_of(row):
        surveys = row.vessel.surveys[-random.randint(1, 3) :]
        told = [row.but(row.vessel.fields(day) | {"survey_kind": kind}, current=False) for day, kind in surveys]
        if told:
            told[-1].current = True
        return told or [row]

    _replace_rows(draft, random, rows_of)


def _row_of_year(vessel, year):
    return Row(vessel, vessel.fields(min(date(year, 12, 31), AS_OF)) | {"year": year}, current=year == AS_OF.year)


@form("rows", "surveys")
def a_row_for_each_year(draft, random):
    draft.give(random, "last_survey_on")
    draft.table.insert(random, Column("year", random.choice(["年度", "年份"])))
    _replace_rows(draft, random, lambda row: [_row_of_year(row.vessel, year) for year in YEARS])


@form("rows", "surveys", "division", kinds=WITH_SHEETS)
def a_sheet_for_each_year(draft, random):
    """The rows go to their sheets once the other forms have added their columns."""
    draft.table.rows = [_row_of_year(vessel, year) for year in YEARS for vessel in draft.fleet]
    name = random.choice(["{}", "{}年", "{}年度台账"])
    draft.sheet_of = lambda row: name.format(row.cells["year"])


@form(plain=False)
def an_owner_who_has_since_sold(draft, random):
    """Where there are rows for earlier years or surveys."""
    vessel = draft.current_row(random).vessel
    for row in draft.rows:
        if row.vessel is vessel and not row.current and "paper" not in row.cells:
            row.cells["owner"] = "示例庚"


@form("rows", "surveys", "result")
def a_failure_that_was_put_right(draft, random):
    draft.give(random, "last_survey_on")
    draft.add(random, [Column("result", "检验结果")], lambda _: ["合格"])
    row = random.choice([row for row in draft.rows if row.vessel.in_force])
    day = row.cells["last_survey_on"] - timedelta(1)
    failed = row.but(row.vessel.fields(day) | {"last_survey_on": day, "result": "不合格"}, current=False)
    draft.table.rows.insert(random.randint(0, len(draft.rows)), failed)


@form("rows", "surveys")
def the_old_certificate_kept_beside_the_new(draft, random):
    draft.give(random, "issued_on")

    def rows_of(row):
        yield row
        if row.vessel.certificates:
            yield row.but(row.vessel.fields(row.cells["issued_on"] - timedelta(1)), current=False)

    _replace_rows(draft, random, rows_of)


@form("rows", "papers", "division", "surveys", kinds=WITH_SHEETS, plain=False)
def a_sheet_for_each_certificate(draft, random):
    paper = random.choice(PAPERS)
    for key in draft.given.intersection(OF_CERTIFICATE):
        draft.table.column(key).heading = HEADINGS[key]
    for row in list(draft.rows):
        cells = dict(zip(OF_CERTIFICATE, other_paper(random), strict=True))
        draft.table.rows.append(row.but(cells | {"paper": paper.title, "last_survey_on": None}, current=False))
    draft.sheet_of = lambda row: row.cells.get("paper", "检验证书")


@form("rows", "power")
def a_row_for_each_engine(draft, random):
    draft.give(random, "engine_kw")
    draft.table.column("engine_kw").heading = random.choice(["主机功率(kW)", "额定功率(kW)"])
    heading, marks = random.choice([("主机序号", (1, 2)), ("主机编号", ("A1071", "A1072")), ("主机位置", ("左", "右"))])
    draft.table.insert(random, Column("engine", heading))

    def rows_of(row):
        each = row.cells["engine_kw"] // row.vessel.engines
        return [row.but({"engine": mark, "engine_kw": each}) for mark in marks[: row.vessel.engines]]

    _replace_rows(draft, random, rows_of)


@form("rows")
def a_row_typed_twice(draft, random):
    draft.table.rows.insert(random.randint(0, len(draft.rows)), random.choice(draft.rows).but({}))


def _surveys_in_columns(draft, random, headings, surveys_under):
    draft.give(random, "last_survey_on")
    draft.table.remove("last_survey_on")
    columns = [Column(f"surveyed {heading}", heading, block="surveys") for heading in headings]
    draft.add(random, columns, lambda vessel: [max(surveys_under(vessel, each), default=None) for each in headings])


@form("surveys")
def a_column_for_each_survey(draft, random):
    headings = random.sample(["初次检验日期", "年度检验日期", "换证检验日期", "临时检验日期"], 4)

    def surveys_under(vessel, heading):
        return [day for day, kind in vessel.surveys if kind in heading]

    _surveys_in_columns(draft, random, headings, surveys_under)


@form("surveys")
def a_column_for_each_year(draft, random):
    pattern = random.choice(["{}年检验日期", "{}年度检验", "{}年年检"])
    years = {pattern.format(year): year for year in sorted(YEARS, reverse=random.random() < 0.5)}
    _surveys_in_columns(
        draft, random, years, lambda vessel, heading: [day for day, _ in vessel.surveys if day.year == years[heading]]
    )
