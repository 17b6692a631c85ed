"""Single cells, as clerks and older systems write them."""

from datetime import date

import pytest

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells

EXPIRY = date(2028, 6, 14)
PERIODS = """
2023.6.15-2028.6.14 | 2023/6/15-2028/6/14 | 2023年6月15日-2028年6月14日 | 20230615-20280614 | 2023.6.15--2028.6.14
2023.06.15 ~ 2028.06.14 | 2023.6.15－2028.6.14 | 2023-06-15-2028-06-14 | 2023-6-15—2028-6-14 | 15/06/2023-14/06/2028
自2023年6月15日起至2028年6月14日止 | 从2023年6月15日到2028年6月14日 | 有效期至：2028年6月14日 | 至2028-06-14
2028年6月14日止 | 2028.6.14到期 | From 15 June 2023 to 14 June 2028 | valid until 14th of June 2028
15-Jun-2023-14-Jun-2028 | 2023.6.15一2028.6.14 | 2023-06-15 00:00:00 - 2028-06-14 23:59:59
二〇二三年六月十五日至二〇二八年六月十四日 | 民國112年6月15日至民國117年6月14日 | 2023年6月15日起，2028年6月14日止
"""
DAYS = """
二〇二八年六月十四日 | 二零二八年六月十四号 | 二O二八年六月十四日 | 二0二八年六月十四日 | 贰零贰捌年零陆月壹拾肆日
两千零二十八年六月十四日 | 公元2028年6月14日 | 2028/6/14 3:05 p.m. | 2028-06-14 3:05:09 P.M. | 2028/6/14 下午 03:05:00
2028/6/14 上午12:00:00 | 2028/6/14 3:05:00 下午 | 2028年6月14日下午3点 | 2028年6月14日24时 | June 14, 2028 at 3 pm
14-JUN-28 03.05.00.000000 PM | 2028年6月14日 星期三 下午三时三十分 | 2028/6/14下午3:05 | 2028-06-14 3:59 p.m. UTC
民國117年6月14日 | 中華民國一百一十七年六月十四日 | 民国一一七年六月十四日 | 民國 117/06/14
"""


def each(table):
    return [cell.strip() for line in table.strip().splitlines() for cell in line.split("|")]


def test_periods_numerals_times_and_named_years():
    for text in each(PERIODS) + each(DAYS):
        assert cells.day(text, "valid_until") == EXPIRY, text
    assert cells.day("二〇二八年十月廿四日", "issued_on") == date(2028, 10, 24)
    assert cells.day("贰零贰捌年零壹拾月叁拾日", "issued_on") == date(2028, 10, 30)
    assert cells.day("二〇三〇年元月卅一日", "issued_on") == date(2030, 1, 31)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2028.6.14-2023.6.15", "ends before it starts"),
        ("2023.6.15-6.14", "not a date"),
        ("2023.6-2028.6", "not a date"),
        ("2023.6.15-长期", "has a last day"),
        ("2023年6月15日至", "not a date"),
        ("2023年6月15日起", "not a date"),
        ("自2023年6月15日", "not a date"),
        ("自2023年6月15日起五年", "either of two days"),
        ("二〇二八年六月初五", "not a date"),
        ("2028-06-14 4:00 p.m. UTC", "2028-06-15 in China"),
        *((text, "Republic-of-China") for text in ("117/06/14", "117年6月14日", "1170614", "112.6.15-117.6.14")),
    ],
)
def test_a_day_in_doubt_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        cells.day(text, "valid_until")


def test_republican_years_when_they_are_chosen():
    for text in ("117/06/14", "117年6月14日", "1170614", 1170614.0, "0117-06-14", "112.6.15-117.6.14", "2028-06-14"):
        assert cells.day(text, "valid_until", years="roc") == EXPIRY, text
    assert cells.day("99年6月14日", "built_on", years="roc") == date(2010, 6, 14)
    with pytest.raises(InputError, match="two-digit year"):
        cells.day("14/06/28", "valid_until", years="roc")


def test_a_placeholder_is_no_day():
    for cell in ("1970-01-01", "1970/1/1 8:00", date(1970, 1, 1), 25569.0, "1899-12-30", "0001-01-01T00:00:00", 0.0):
        assert cells.day(cell, "last_survey_on") is None
        with pytest.raises(cells.Placeholder):
            cells.day(cell, "valid_until")
    with pytest.raises(InputError, match="if it is the real day"):
        cells.day("1970-01-01", "built_on")
    assert cells.day("1970-01-02", "built_on") == date(1970, 1, 2)


def test_the_power_of_several_engines():
    table = """
    2×58 | 58×2 | 2*58kW | 58+58 | 2台×58 | 58kW×2台 | ２Ｘ５８ | 2 x 58 千瓦 | 58kW + 58kW | 两台×58 | 2台58kW
    2×43+30 | 116(2×58) | 2×58=116kW | 一百一十六千瓦 | 壹佰壹拾陆 | 1.16e+2
    """
    for text in each(table):
        assert cells.number(text, "engine_kw") == 116, text
    # A metric horsepower is 735.49875 W.
    for text, unit in (("2×100马力", ""), ("100+100马力", ""), ("100马力×2", ""), ("2×100", "ps")):
        assert cells.number(text, "engine_kw", unit) == pytest.approx(147.1, abs=0.001)


def test_a_figure_in_doubt_is_refused():
    table = "58×1500 | 6*300*441 | 0×58 | 2.5×58 | 58+ | 2台 | 58/58 | 120(2×58) | 一百五 | 七八 | 五六十 | 2×-58"
    for text in each(table):
        with pytest.raises(InputError):
            cells.number(text, "engine_kw")
    with pytest.raises(InputError):
        cells.number("2×9", "length_m")


def test_figures_in_chinese():
    read = [cells.number(text, "length_m") for text in ("十八点五米", "廿四", "一百零五", "拾捌點伍", "一点二五零")]
    assert read == [18.5, 24, 105, 18.5, 1.25]
    assert cells.number("一万二千零三十吨", "gross_tonnage") == 12_030
