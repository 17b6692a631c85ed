from shipsurvey.reading import personal

# The example in GB 11643-1999.
IDENTITY = "11010519491231002X"


def test_an_identity_number_needs_its_check_digit():
    assert [personal.is_identity_number(IDENTITY[:-1] + last) for last in "Xx01"] == [True, True, False, False]


def test_numbers_are_hidden_wherever_they_stand():
    wide = "".join(chr(ord(character) + 0xFEE0) for character in IDENTITY)
    numbers = (IDENTITY, wide, "110105 19491231 002X", "19900000001", "+86 199-0000-0001", "0999-8000001")
    assert {personal.without_numbers(f"甲{number}，乙") for number in numbers} == {"甲***，乙"}
    assert personal.without_numbers("身份证号：110105491231002 Tel19900000001") == "身份证号：*** Tel***"


def test_a_vessels_numbers_are_not():
    for text in ("9900012018050001", "4306022018050001", "110105194912310021", "CN19900000001", "0.19900000001"):
        assert personal.without_numbers(text) == text


def test_a_name_loses_only_the_number():
    for text in ("试验甲19900000001", "试验甲（电话：19900000001）", f"试验甲 身份证号{IDENTITY}，手机 19900000001"):
        assert personal.name_alone(text) == "试验甲"
    assert personal.name_alone("试验（2）公司") == "试验（2）公司"


def test_headings():
    assert all(map(personal.is_personal_heading, ["身份证号", "身分證字號", "证件号码", "船长电话", "Skipper's tel"]))
    assert not any(map(personal.is_personal_heading, ["甚高频无线电话", "证书号码", "Vessel ID", "Hotel load"]))
