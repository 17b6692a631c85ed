import pytest

from shipsurvey.errors import InputError
from shipsurvey.ledgers import cells
from shipsurvey.ledgers.columns import recognise

A, B, LAND = "19900000001", "19900000002", "0999-8000001"


@pytest.mark.parametrize(
    ("cell", "numbers"),
    [
        *((each, (A,)) for each in (19900000001, 19900000001.0, "19900000001.0", "199 0000 0001", "199-0000-0001")),
        *((each, (A,)) for each in ("+86 199 0000 0001", "(+86)19900000001", 8619900000001, "0086-19900000001")),
        *((each, (A,)) for each in ("１９９００００００0１", "'19900000001", "手机：19900000001（妻）", f"{A}/{A}")),
        *((each, (LAND,)) for each in (LAND, "(0999) 8000001", "0999 8000001", 9998000001, "+86 999 8000001")),
        *((f"{A}{between}{B}", (A, B)) for between in ("/", "、", "，", " ", "\n", "；", "或", "(本人)")),
        ("199 0000 0001 199 0000 0002", (A, B)),
        (f"{LAND} {A}", (A, LAND)),
        ("010-80000001转12", ("010-80000001-12",)),
        ("010-80000001-12", ("010-80000001-12",)),
        *((each, (A,)) for each in ("19,900,000,001", "1.9900000001E+10")),
        ("8000001", ("8000001",)),
        ("+852 9000 0001", ("+85290000001",)),
        *((blank, None) for blank in ("", "无", "/", 0)),
    ],
)
def test_numbers_as_ledgers_have_them(cell, numbers):
    assert cells.phone_numbers(cell) == numbers


@pytest.mark.parametrize("cell", ["1990000000", "199000000012", "1.99E+10", "199****0001", "问村长", f"{A}/123"])
def test_what_is_no_number_is_refused(cell):
    with pytest.raises(InputError):
        cells.phone_numbers(cell)


@pytest.mark.parametrize(
    ("field", "headings"),
    [
        (
            "owner_phone",
            "联系电话 手机号码 船主电话 电话 联系方式 所有人联系电话 联系电话(手机) 电话/手机 手机2 Tel. 聯絡電話",
        ),
        ("owner_address", "联系地址 住址 通讯地址 地址 船主家庭住址 Address"),
        ("owner_email", "电子邮箱 邮箱 E-mail 邮箱地址"),
        (None, "船长电话 船厂地址 电话(船厂) 卫星电话 联系人"),
    ],
)
def test_headings(field, headings):
    assert {guess and guess.field for guess in map(recognise, headings.split())} == {field}
