"""Lines and sheets that are about no vessel."""

from tests.ledgers.layouts.forms.form import WITH_SHEETS, form


@form()
def titles(draft, random):
    lines = [
        ["附件2"],
        ["甲县2026年渔业船舶检验台账"],
        [],
        ["填报单位（盖章）：甲县船检所", "", "填报日期：2026年12月18日"],
    ]
    for table in draft.tables:
        if table is draft.tables[0] or table.sheet != draft.tables[0].sheet:
            table.above[:0] = [line for line in lines if random.random() < 0.7]


@form()
def totals(draft, random):
    word = random.choice(["合计", "合  计", "总计", "小计"])
    for table in draft.tables:
        sums = {"name": f"{len(table.rows)}艘", "gross_tonnage": 412, "engine_kw": 1260}
        table.below.append([word, *(sums.get(column.key) for column in table.columns[1:])])


@form()
def signatures(draft, random):
    lines = [
        ["填表人：示例戊", "审核人：示例己", "联系电话：0000-0000000"],
        ["制表", "示例戊", "审核", "示例己"],
        ["负责人（签字）：", "", "2026年12月18日"],
    ]
    draft.tables[-1].below += [[]] * random.randint(0, 2) + [random.choice(lines)]


@form()
def footnotes(draft, random):
    notes = ["注：本表每季度更新一次。", "说明：1.已注销、报废的渔船不列入本表；2.功率按铭牌填写。", "以下空白"]
    draft.tables[-1].below.append([random.choice(notes)])


@form("merging")
def lines_among_the_vessels(draft, random):
    table = random.choice(draft.tables)
    place = random.randrange(len(table.rows))
    table.among[place] = random.choice([[], ["甲港片区"], ["第 1 页，共 2 页"]])


@form("merging")
def the_header_again_on_each_page(draft, random):
    table = random.choice(draft.tables)
    if not any(column.group for column in table.columns):
        table.among[len(table.rows) // 2] = [column.heading for column in table.columns]


@form("merging", chinese=False)
def columns_numbered_under_the_header(draft, random):
    number = random.choice([int, "({})".format])
    for table in draft.tables:
        table.among[0] = [column.heading and number(place) for place, column in enumerate(table.columns, 1)]


@form(chinese=False)
def a_margin(draft, random):
    draft.margin = random.randint(0, 2), random.randint(1, 2)


@form(kinds=WITH_SHEETS)
def an_unrelated_sheet(draft, random):
    sheets = {
        "值班表": [["日期", "值班人", "电话"], ["2026-12-01", "示例戊", "0000-0000000"]],
        "统计": [["月份", *(f"第{day}天" for day in range(1, 251))], ["一月", *range(250)]],
        "填表说明": [["船名按证书填写"], ["船检登记号不得空缺"]],
        "设备": [["编号", "名称", "有效期至"], ["SB001", "测厚仪", "2027-03-31"]],
    }
    name = random.choice(list(sheets))
    draft.other_sheets[name] = sheets[name]


@form(kinds=WITH_SHEETS, chinese=False)
def a_stray_far_cell(draft, random):
    last_column = 255 if draft.kind == "xls" else 16_383
    row, column = random.choice([(0, last_column), (2, last_column), (3000, 1), (3000, 200)])
    draft.stray = row, column, random.choice([" ", "`", "1"])
