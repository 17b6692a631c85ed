"""Habits of other offices and older systems that could give a vessel a date or a size that is not its own."""

import pytest

from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.reader import WhichColumn
from shipsurvey.reading import personal
from tests.ledgers.support import Read
from tests.ledgers.tables.support import read, shown


def one(headings, cells, **options):
    return read(f"船名,登记号,{headings}\n甲,A00001,{cells}", **options)


@pytest.mark.parametrize("rest", [('",岳阳', '",岳阳'), ('","', '","'), ('"小王,岳阳', '小王",岳阳')])
def test_bare_quotes_swallow_no_row_and_no_cell(rest):
    lines = ["船名,登记号,船主,船籍港,有效期至", "甲,A00001,小王,岳阳,2028-06-14"]
    lines += [f"乙,A00002,{rest[0]},2026-06-14", f"丙,A00003,{rest[1]},2030-06-14"]
    found = Read("\n".join(lines).encode())
    assert [(row.row, row.owner.strip('"'), row.home_port, row.valid_until.year) for row in found.rows] == [
        (2, "小王", "岳阳", 2028),
        (3, "小王", "岳阳", 2026),
        (4, "小王", "岳阳", 2030),
    ]


def test_a_remark_of_two_lines_is_still_one_cell():
    found = Read('船名,登记号,备注\n甲,A00001,"新建\n钢质,单机,尾挂"'.encode())
    assert (len(found.rows), found.rejected) == (1, [])


@pytest.mark.parametrize("heading", ["救生筏编号", "灭火器编号", "租赁合同号", "Policy No.", "职务"])
def test_the_expiry_of_a_thing_or_a_person_is_not_the_certificates(heading):
    assert shown(one(f"{heading},有效期至", "X1,2030-01-01"), "valid_until") == {"甲": ("",)}


@pytest.mark.parametrize("headings", ["AIS证号,有效期至", "救生筏编号,检验日期"])
def test_a_date_that_may_be_another_things_is_asked_about(headings):
    with pytest.raises(WhichColumn):
        one(headings, "X1,2026-06-01")


def test_a_licences_yearly_review_is_no_survey_unless_mapped():
    ledger = "检验日期,捕捞许可证号,年审日期", "2024-06-01,X1,2026-06-01"
    assert shown(one(*ledger), "last_survey_on") == {"甲": ("2024-06-01",)}
    assert shown(one(*ledger, mapping={"年审日期": "last_survey_on"}), "last_survey_on") == {"甲": ("2026-06-01",)}


@pytest.mark.parametrize(
    ("heading", "ours", "other"),
    [
        ("证书编号", "J1", "(湘)船捕(2025)HY-000001号"),
        ("证书编号", "J1", "（湘）船登（籍）（2025）000001号"),
        ("办理事项", "换证检验", "捕捞许可证换发"),
        ("證書名稱", "船舶檢查證書", "船舶國籍證書"),
    ],
)
def test_another_papers_row_does_not_renew_the_certificate(heading, ours, other):
    found = one(
        f"{heading},发证日期,有效期至", f"{ours},2021-06-15,2026-06-14\n甲,A00001,{other},2025-01-02,2030-01-01"
    )
    assert shown(found, "valid_until") == {"甲": ("2026-06-14",)}


@pytest.mark.parametrize("heading", ["", "UOM"])
def test_a_unit_beside_its_figure_is_read(heading):
    assert one(f"船长,{heading},有效期至", "100,ft,2028-06-14").rows[0].length_m == pytest.approx(30.48)


def test_a_cell_under_any_heading_may_declare_the_vessel_gone():
    declared = ["示例渔1（已注销）", "J1(作废)", "该船已于八月拆解完毕", "2026年8月转出至外省", "注销登记", "报废船"]
    harmless = ["示例拆解有限公司", "示例渔1(新)", "已核实未注销", "30年强制报废", "Scrap Carrier"]
    assert list(filter(verdicts.is_declared, declared + harmless)) == declared


def test_personal_numbers_as_older_systems_write_them():
    assert personal.without_numbers("外地 019900000001，座机 8000001") == "外地 ***，座机 ***"
    assert list(filter(personal.is_personal_heading, ["SFZH", "lxdh", "CJDJH"])) == ["SFZH", "lxdh"]


@pytest.mark.parametrize(
    ("lines", "warned"),
    [
        ("台账,,单位：马力\n船名,登记号,主机功率\n甲,A00001,100", True),
        ("船名,登记号,主机功率\n甲,A00001,100\n注：功率单位为马力", True),
        ("船名,登记号,主机功率,主机台数\n甲,A00001,100,2", True),
        ("台账,,单位：千瓦\n船名,登记号,主机总功率,主机台数\n甲,A00001,100,2", False),
    ],
)
def test_a_power_that_may_mean_something_else_is_not_taken_in_silence(lines, warned):
    assert any("is not applied" in each or "not multiplied" in each for each in read(lines).cautions) == warned


def test_a_numbered_form_with_its_example_and_older_dates():
    rows = "示例,例：A00009,2028-06-14\n甲,A00001,14-6月 -2028\n乙,A00002,2028、6、14"
    found = read(f"1.现船名,2.登记号,3.有效期至\n{rows}")
    assert (shown(found, "valid_until"), len(found.rejected)) == ({"甲": ("2028-06-14",), "乙": ("2028-06-14",)}, 1)


def test_a_vessel_said_not_to_have_been_surveyed_is_mentioned():
    assert verdicts.judges("是否年检")
    assert [bool(verdicts.of_answer("是否年检", answer)) for answer in "否是"] == [True, False]


def test_a_remark_that_only_names_another_certificate_says_whose_the_dates_are():
    ledger = """
        船名,登记号,发证日期,有效期至,备注
        甲,A00001,2021-06-15,2026-06-14,检验证书
        甲,A00001,2025-04-09,2030-04-08,国籍证书
        乙,A00002,2023-06-15,2028-06-14,已办国籍证书
    """
    assert shown(read(ledger), "valid_until") == {"甲": ("2026-06-14",), "乙": ("2028-06-14",)}


@pytest.mark.parametrize(
    ("status", "verdict"), [("未发证", {"stopped"}), ("Uncertified", {"stopped"}), ("已发证", set())]
)
def test_a_status_of_uncertified_speaks_against_good_dates(status, verdict):
    assert verdicts.of_status("状态", status) == verdict
