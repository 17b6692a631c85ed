"""What the columns are called."""

from dataclasses import replace

from tests.ledgers.layouts.draft import Column
from tests.ledgers.layouts.forms.form import form

REAL = {
    "registration_no": "船检登记号 船舶检验登记号 登记号 检验登记号",
    "name": "船名 渔船名称 船舶名称 船名号 中文船名",
    "owner": "船主名称 船主姓名 船东 所有人 船舶所有人名称",
    "home_port": "船籍港 船籍港名称",
    "call_sign": "IRCS 船舶呼号",
    "length_m": "船长（米） 船长/m 船长",
    "gross_tonnage": "总吨 总吨位（GT）",
    "engine_kw": "主机总功率（千瓦） 主机功率/kW",
    "built_on": "建成日期 建造完工时间",
    "certificate_no": "检验证编号 检验证书号 船检证书编号",
    "issued_on": "签发日期 发证时间 证书签发日期",
    "valid_until": "适航证书有效期 检验有效期 检验证使用有效期至 有效期至 证书到期日期 检验证书有效期止 有效截止日期",
    "last_survey_on": "最近检验日期 上次检验日期 检验完成日期 检验时间",
}


@form()
def headings_of_real_systems(draft, random):
    for column in draft.table.columns:
        column.heading = random.choice(REAL[column.key].split())


@form("expiry heading", "papers", "rows", plain=False)
def an_expiry_in_the_offices_own_words(draft, random):
    draft.table.column("valid_until").heading = random.choice(
        ["到期", "证书期限", "船检到期时间", "适航期止", "证书截止"]
    )


@form()
def look_alike_columns(draft, random):
    """Beside the vessel's own number and name, which are headed in full."""
    draft.table.column("registration_no").heading = "船检登记号"
    decoys = {
        "船舶登记号": "0000{}",
        "曾用名": "旧名{}",
        "原船名": "旧名{}",
        "档案号": "D{}",
        "主机型号": "X{}",
        "原船主": "旧主{}",
    }
    for heading, pattern in random.sample(list(decoys.items()), 2):
        draft.add(random, [Column(heading, heading)], lambda _, text=pattern: [text.format(random.randrange(10**8))])


@form("length")
def particulars_under_a_group_heading(draft, random):
    draft.give(random, "length_m", "gross_tonnage")
    group = random.choice(["船舶主要参数", "主尺度及吨位", "基本情况"])
    columns = [draft.table.column(key) for key in ("length_m", "gross_tonnage")]
    draft.table.remove("length_m", "gross_tonnage")
    draft.table.insert(random, *(replace(column, block="particulars", group=group) for column in columns))
