import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shipsurvey.errors import InputError
from shipsurvey.reading import identifiers
from shipsurvey.reading.numbers import decimal_mark, parse_number, symbol, unit_of

AMOUNTS = st.decimals(-(10**7), 10**7, places=2)
SWAPPED = str.maketrans(",.", ".,")


@given(AMOUNTS)
def test_every_way_of_writing_a_number(amount):
    grouped = f"{amount:,}"
    wide = "".join(chr(ord(c) + 0xFEE0) for c in grouped)
    forms = [
        str(amount),
        grouped,
        wide,
        grouped.translate(SWAPPED),
        grouped.replace(",", " "),
        f"{amount} 米",
        f"{amount}M",
    ]
    assert [parse_number(text, "m") for text in forms] == [float(amount)] * len(forms)


@given(AMOUNTS)
def test_two_decimals_prove_the_mark(amount):
    assert decimal_mark(f"{amount:,}") == "."
    assert decimal_mark(f"{amount:,}".translate(SWAPPED)) == ","


@given(st.integers(1000, 999_999))
def test_one_group_of_three_follows_the_convention(whole):
    text = f"{whole:,}"
    assert decimal_mark(text) is None
    assert parse_number(text) == whole
    assert parse_number(text, decimal=",") == whole / 1000
    with pytest.raises(InputError, match="could be"):
        parse_number(text, decimal=None)


@given(st.text("0123456789.,' e+-m²٣", max_size=14) | st.text(max_size=80))
def test_anything_else_is_finite_or_a_clear_error(text):
    with suppress(InputError):
        number = parse_number(text, "m")
        assert number is None or math.isfinite(number)


@pytest.mark.parametrize("text", ["1,21,0", "18.5.1", "12-15", "2×58", "inf", "1e999", "约18", "18 5", "18.5kg"])
def test_refusals(text):
    with pytest.raises(InputError):
        parse_number(text, "m")


def test_a_field_names_its_unit():
    fields = ["depth_m", "current_m_s", "density_t_m3", "elongation_pct", "persons", "a"]
    assert [unit_of(field) for field in fields] == ["m", "m_s", "t_m3", "percent", "", ""]


def test_identifiers():
    assert identifiers.key("２０１８ｙ 0000001\u200b") == "2018Y0000001"
    assert identifiers.is_rounded("9.90001E+15")
    assert not identifiers.is_rounded("00E1016")
    # 9×7 + 0×6 + 7×5 + 4×4 + 7×3 + 2×2 = 139
    assert identifiers.is_imo_number("9074729")
    assert not identifiers.is_imo_number("9074728")


@pytest.mark.parametrize(
    ("field", "printed", "typed"),
    [
        ("astern_speed_kn", "kn", "节"),
        ("load_kn", "kN", "kN"),
        ("pump_flow_l_min", "L/min", "L/min"),
        ("pump_m3_s", "m³/s", "m³/s"),
        ("design_mass_kg_m", "kg/m", "kg/m"),
        ("kg_m", "m", "米"),
        ("nox_g_kwh", "g/(kW·h)", "g/(kW·h)"),
        ("flash_point_c", "°C", "℃"),
        ("balance_knm", "kN·m", "kN·m"),
        ("factor_a", "", ""),
    ],
)
def test_a_unit_is_printed_as_the_trade_writes_it_and_may_be_typed_so(field, printed, typed):
    assert (symbol(unit_of(field)), parse_number(f"12 {typed}", unit_of(field))) == (printed, 12)
