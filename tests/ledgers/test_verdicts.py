"""The words that count against a vessel, and those that only look as if they did."""

import pytest

from shipsurvey.ledgers import verdicts

STATUSES = {
    "gone": "注销|已注销|註銷|注 销|报废|已報廢|拆解|灭失|沉没|转出|已轉出|吊销|作废|撤销|待报废|Cancelled|SCRAPPED"
    "|Sunk"
    "|Transferred out|Class withdrawn|Lost|迁往外地|未报废，已转出",
    "stopped": "失效|已过期|无效|停航|暂停|停業|不适航|非正常|Suspended|Lapsed|Laid up|not valid|Invalid|not in force"
    "|停航，未恢复",
    "failed": "限期整改|待复检|不合格|檢驗不合格|未通过|不通过|未合格|Failed|not passed|不合格，待复检|复检不合格"
    "|不合格，整改合格后发证"
    "|不合格，待复检合格|轮机不合格，船体合格",
    "unknown": "待核实|A3|其他|Pending",
    None: "整改后合格|有效|正常|在用|营运中|合格|检验合格|通过|未注销|未被吊销|非报废|not cancelled|Valid|Passed"
    "|Survey due"
    "|逾期待检|临时证书"
    "|初检不合格，复检合格|停航后已复航|无不合格项",
}


@pytest.mark.parametrize(("verdict", "texts"), STATUSES.items())
def test_a_status(verdict, texts):
    for text in texts.split("|"):
        assert verdicts.of_status("状态", text) == ({verdict} - {None}), text


def test_prose():
    for text in ("新建待检", "渔船台账（不含注销船舶）", "证书失效日期一览", "Sheet1", "主机拆检", "2026年在册渔船"):
        assert verdicts.of_prose(text) == set(), text
    for text in ("原证作废，已补发", "捕捞许可证已过期", "渔船台账（含已注销）", "证书即将过期", "已出售"):
        assert verdicts.of_prose(text) == {"mentioned"}, text
    for text in ("2025年3月已拆解", "注销船舶", "原证遗失，该船已报废", "Scrapped in 2025"):
        assert verdicts.of_prose(text) == {"gone"}, text


def test_a_heading_that_asks():
    assert [verdicts.of_answer(heading, "0") for heading in ("有效载荷", "通过高度")] == [None, None]
    asked = [("是否注销", "是"), ("是否注销", "否"), ("是否合格", "否"), ("是否合格", "是"), ("是否有效", "N")]
    assert [verdicts.of_answer(*each) for each in asked] == [{"gone"}, set(), {"failed"}, set(), {"stopped"}]
