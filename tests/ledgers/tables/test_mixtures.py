"""Random fleets, laid out in random mixtures of forms, give the clean register or a question."""

import random
from datetime import date, timedelta
from itertools import zip_longest

import pytest

from shipsurvey.ledgers.reader import WhichColumn
from tests.ledgers.support import Read, as_csv, as_xlsx
from tests.ledgers.tables.support import AS_OF

HEADINGS = {
    "registration_no": ["船检登记号", "登记号", "Reg. no."],
    "name": ["船名", "渔船名称", "Vessel name"],
    "owner": ["船舶所有人", "船主名称"],
    "engine_kw": ["主机功率", "主机功率(kW)"],
    "last_survey_on": ["检验日期", "最近检验日期"],
    "issued_on": ["发证日期", "签发日期"],
    "valid_until": ["有效期至", "有效日期", "证书有效期"],
}
OTHERS = ["捕捞许可证", "国籍证书", "营运证", "最低配员证书", "保险"]
YEAR = timedelta(365)


def vessel(chance, index):
    issued = date(2022, 1, 1) + timedelta(chance.randrange(700))
    return {
        "registration_no": chance.choice(["2020Y{:07}", "试检字第{:04}号", "1{:03}"]).format(index),
        "name": f"试验渔{index:04}",
        "owner": chance.choice(["试验甲", "试验乙"]),
        "engine_kw": chance.choice([58.0, 116.0]),
        "last_survey_on": issued + 2 * YEAR,
        "issued_on": issued,
        "valid_until": issued + 5 * YEAR,
    }


def lines_of(chance, own, form):
    """A vessel's rows. The further column that `form` heads is under None."""
    surveyed, issued = own["last_survey_on"], own["issued_on"]
    old = {"issued_on": issued - 5 * YEAR, "valid_until": issued, "last_survey_on": issued - YEAR}
    half = {"engine_kw": own["engine_kw"] / 2}
    return {
        "": [own],
        "检验结论": [
            own | {None: "合格"},
            own | {None: chance.choice(["合格", "不合格"]), "last_survey_on": surveyed - YEAR},
            own | {None: "计划", "last_survey_on": surveyed + YEAR},
            own | old | {None: "合格"},
        ],
        "证书名称": [
            own | {None: "船舶检验证书"},
            own | {None: chance.choice(OTHERS), "valid_until": issued + 7 * YEAR, "issued_on": issued + YEAR},
        ],
        "主机编号": [own | half | {None: "1号"}, own | half | {None: "2号"}],
    }[form]


def table(chance, fleet):
    form = chance.choice(["", "", "检验结论", "证书名称", "主机编号"])
    runs = [[field] for field in list(HEADINGS)[:5]] + [["issued_on", "valid_until"]] + [[None]] * bool(form)
    other = chance.choice(OTHERS) if form != "证书名称" and chance.random() < 0.6 else ""
    grouped = bool(other) and chance.random() < 0.5
    runs += [["other_no", "other_until"]] * bool(other)
    chance.shuffle(runs)
    fields = ["serial"] * chance.randrange(2) + [field for run in runs for field in run]
    names = {field: chance.choice(each) for field, each in HEADINGS.items()} | {None: form, "serial": "序号"}
    names |= {"other_no": "编号" if grouped else f"{other}编号", "other_until": "有效期至"}
    header = [[names[field] for field in fields]]
    if grouped:
        header.insert(0, [{"other_no": other, "issued_on": "检验证书"}.get(field, "") for field in fields])
    body, style = [], chance.choice(["whole", "scattered", "blank", "ditto"])
    for serial, own in enumerate(fleet, 1):
        lines = lines_of(chance, own | {"serial": serial, "other_no": "X1", "other_until": date(2033, 1, 1)}, form)
        chance.shuffle(lines)
        mark = {"blank": "", "ditto": "同上"}.get(style)
        said_once = {} if mark is None else dict.fromkeys(["serial", "registration_no", "name", "owner"], mark)
        body += [[(line | said_once if at else line)[field] for field in fields] for at, line in enumerate(lines)]
    if style == "scattered":
        chance.shuffle(body)
    blank = [""] * (len(fields) - 1)
    above = [[chance.choice(["示例县渔船台账", "一、捕捞船", "城关镇"]), *blank]] * chance.randrange(2)
    below = [[chance.choice(["合计", "制表人：试验丙", "注：每月更新"]), *blank]] * chance.randrange(2)
    return above + header + body + below, len(above)


def laid_out(chance, fleet):
    (one, above_one), (other, above_other) = table(chance, fleet[:2]), table(chance, fleet[2:])
    match chance.choice(["stacked", "stacked", "stacked", "beside", "beside", "sheets"]):
        case "stacked":
            return as_csv(one + [[]] * chance.randrange(2) + other), len(one) + len(other)
        case "sheets":
            return as_xlsx(one, other), len(one) + len(other)
    left, right = [""] * len(one[0]), [""] * len(other[0])
    pairs = zip_longest(one[above_one:], other[above_other:])
    return as_csv([*(mine or left), "", *(theirs or right)] for mine, theirs in pairs), None


@pytest.mark.parametrize("seed", range(4))
def test_the_clean_register_or_a_question(seed):
    chance, asked = random.Random(seed), 0
    for _ in range(25):
        fleet = [vessel(chance, index) for index in range(1, 5)]
        data, count = laid_out(chance, fleet)
        try:
            found = Read(data, as_of=AS_OF)
        except WhichColumn:
            asked += 1
            continue
        taken = [{field: getattr(row, field) for field in HEADINGS} for row in found.rows]
        assert (sorted(taken, key=lambda each: each["name"]), found.reasons) == (fleet, []), data.decode(
            errors="replace"
        )
        assert count in (None, len(found.rows) + len(found.passed_over))
    assert asked < 10
