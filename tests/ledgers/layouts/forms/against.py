"""What a ledger says against a vessel, what only looks like that, and rows that contradict each other."""

from datetime import timedelta

from tests.ledgers.layouts.draft import Column
from tests.ledgers.layouts.forms.form import WITH_SHEETS, WITH_STYLES, form

HARMLESS = ["", "", "注：新换救生圈", "说明：原证遗失，已补发", "年检合格", "合计两台主机", "联系人：示例戊", "已缴费"]
REMARKS = [
    "已报废",
    "2026年9月拆解",
    "该船已注销",
    "已沉没",
    "证书已吊销",
    "检验不合格，待复检",
    "已灭失",
    "减船转产，已拆解",
]


def _say(draft, random, heading, good, bad):
    key = f"said in {heading}"
    draft.add(random, [Column(key, heading)], lambda _: [random.choice(good)])
    row = draft.current_row(random)
    row.cells[key] = random.choice(bad)
    draft.spoken_against.add(row.vessel)


@form("remarks")
def harmless_remarks(draft, random):
    draft.add(random, [Column("remark", "备注")], lambda _: [random.choice(HARMLESS)])


@form("remarks")
def a_remark_against(draft, random):
    _say(draft, random, random.choice(["备注", "情况说明", "备注信息"]), HARMLESS, REMARKS)


@form()
def a_status_against(draft, random):
    heading = random.choice(["证书状态", "船舶状态", "状态", "渔船现状"])
    _say(draft, random, heading, ["正常", "有效"], ["注销", "已注销", "失效", "作废", "吊销", "已拆解", "报废", "撤销"])


@form("result")
def a_failed_result(draft, random):
    heading = random.choice(["检验结果", "检验结论"])
    _say(draft, random, heading, ["合格", "通过"], ["不合格", "未通过", "不适航", "不予发证"])


@form()
def a_yes_against(draft, random):
    heading, good, bad = random.choice(
        [("是否注销", "否", "是"), ("是否报废", "", "√"), ("是否有效", "是", "否"), ("注销日期", "", "2026-11-30")]
    )
    _say(draft, random, heading, [good], [bad])


@form("lines", kinds=WITH_STYLES, chinese=False)
def a_hidden_row(draft, random):
    vessel = draft.current_row(random).vessel
    draft.spoken_against.add(vessel)
    for row in draft.rows:
        row.hidden = row.vessel is vessel


@form("merging", kinds=WITH_STYLES, chinese=False)
def a_row_struck_out(draft, random):
    chosen = draft.current_row(random)
    keys = random.choice([tuple(chosen.cells), ("registration_no", "name"), ("name",)])
    draft.spoken_against.add(chosen.vessel)
    for row in draft.rows:
        if row.vessel is chosen.vessel and row.current:
            row.struck = keys


@form(chinese=False)
def rows_in_conflict(draft, random):
    row = draft.current_row(random)
    others = {"name": "Other 9", "owner": "Someone Else", "length_m": 12.05}
    others["valid_until"] = row.cells["valid_until"] - timedelta(random.choice([10, 365]))
    key = random.choice(sorted(draft.given & others.keys()))
    draft.table.rows.insert(random.randint(0, len(draft.rows)), row.but({key: others[key]}))
    draft.in_conflict.add(row.vessel)


@form("merging", "lines", "rows", "leaning", kinds=WITH_STYLES, chinese=False)
def a_wrong_row_struck_out_and_typed_again(draft, random):
    row = draft.current_row(random)
    wrong = row.but({"valid_until": row.cells["valid_until"] + timedelta(100)}, struck=tuple(row.cells), current=False)
    draft.table.rows.insert(draft.rows.index(row), wrong)
    draft.unreadable.add(row.vessel)


@form("division", kinds=WITH_SHEETS)
def a_sheet_of_cancelled_vessels(draft, random):
    vessel, name = draft.current_row(random).vessel, random.choice(["已注销", "报废船舶", "2026年拆解", "注销渔船名单"])
    draft.sheet_of = lambda row: name if row.vessel is vessel else "在册"
    draft.spoken_against.add(vessel)
