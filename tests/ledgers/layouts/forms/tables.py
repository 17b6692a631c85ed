"""One table or several, on one sheet or several, and cells that lean on the row above."""

from itertools import groupby, pairwise

from tests.ledgers.layouts.draft import Column
from tests.ledgers.layouts.forms.form import WITH_SHEETS, WITH_STYLES, form


def _divide(draft, random):
    whole, cut = draft.table, random.randint(1, len(draft.rows) - 1)
    draft.tables = [whole.with_rows(whole.rows[:cut]), whole.with_rows(whole.rows[cut:])]
    return draft.tables


@form("division")
def stacked_tables(draft, random):
    captions = random.choice([("一、捕捞船", "二、辅助船"), ("甲镇", "乙镇"), ("", ""), None])
    for table, caption in zip(_divide(draft, random), captions or (), strict=False):
        table.above.append([caption])


@form("division", "lines", chinese=False)
def tables_side_by_side(draft, random):
    left, right = _divide(draft, random)
    right.beside = True
    if random.random() < 0.5:
        left.columns.append(Column("gap", ""))


@form("division", kinds=WITH_SHEETS)
def a_sheet_for_each_town(draft, random):
    for table, name in zip(_divide(draft, random), ("甲镇", "乙镇"), strict=True):
        table.sheet = name


@form("division")
def a_table_of_cancelled_vessels(draft, random):
    whole, vessel = draft.table, draft.current_row(random).vessel
    caption = random.choice(["二、已注销船舶", "以下为报废渔船", "附：已拆解渔船名单"])
    draft.tables = [
        whole.with_rows([row for row in whole.rows if row.vessel is not vessel]),
        whole.with_rows([row for row in whole.rows if row.vessel is vessel], above=[[caption]]),
    ]
    draft.spoken_against.add(vessel)


@form(chinese=False)
def each_table_in_its_own_order(draft, random):
    for table in draft.tables:
        blocks = [block for block in table.blocks() if block[0].key != "gap"]
        random.shuffle(blocks)
        table.columns = [column for block in blocks for column in block]
    # With nothing between them, nobody could tell where one table ends and another in a new order begins.
    if draft.tables[-1].beside:
        draft.tables[0].columns.append(Column("gap", ""))


@form()
def headings_spaced_and_broken(draft, random):
    habits = [str, " ".join, "*{}".format, lambda heading: f"{heading[:2]}\n{heading[2:]}"]
    for table in draft.tables:
        for column in table.columns:
            if column.heading.isalpha():
                column.heading = random.choice(habits)(column.heading)


@form()
def serial_numbers(draft, random):
    for table in draft.tables:
        table.columns.insert(0, Column("serial", "序号"))
        for serial, row in enumerate(table.rows, 1):
            row.cells["serial"] = serial


@form("leaning")
def ditto_marks(draft, random):
    marks = random.sample(["同上", "〃", "″", '"', "同前"], 2)
    keys = random.choice([("owner", "home_port"), ("owner", "home_port", "name", "registration_no", "valid_until")])
    for table in draft.tables:
        for above, row in reversed(list(pairwise(table.rows))):
            row.cells |= {
                key: random.choice(marks)
                for key in keys
                if row.cells.get(key) and row.cells[key] == above.cells.get(key)
            }


@form("leaning", "merging", "lines", kinds=WITH_STYLES, chinese=False)
def cells_merged_down(draft, random):
    for table in draft.tables:
        for key in ("registration_no", "name", "owner", "home_port"):
            for _, run in groupby(table.rows, lambda row, key=key: row.cells[key]):
                first, *rest = run
                first.heights[key] = 1 + len(rest)
                for row in rest:
                    row.cells[key] = None


@form("leaning", "merging", "lines", "division", plain=False)
def the_vessel_named_only_in_its_first_row(draft, random):
    """As merged cells come out in text. The rows below it can only be guessed to be the same vessel's."""
    for above, row in reversed(list(pairwise(draft.rows))):
        if row.vessel is above.vessel and row.vessel not in draft.troubled:
            row.cells |= {"registration_no": None, "name": None}
    draft.partly_unnamed = {row.vessel for row in draft.rows if not row.cells["name"]}
