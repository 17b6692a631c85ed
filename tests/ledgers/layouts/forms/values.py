"""How single cells are written."""

import re
from datetime import date

from tests.ledgers.layouts.draft import Column, Figure, Formula, Month
from tests.ledgers.layouts.forms.form import WITH_SHEETS, form

DAYS = ("issued_on", "valid_until", "last_survey_on", "built_on")
FIGURES = "〇一二三四五六七八九"
FOOT_M, HORSEPOWER_KW = 0.3048, 0.73549875


def _write_days(draft, pattern):
    """In every column of dates, whoever's they are."""
    write = pattern if callable(pattern) else pattern.format
    draft.rewrite([column.key for column in draft.table.columns], write, of=date)


def _in_chinese(number):
    """Up to 99."""
    tens, ones = divmod(number, 10)
    return (FIGURES[tens] if tens > 1 else "") + ("十" if tens else "") + (FIGURES[ones] if ones else "")


@form("expiry")
def periods(draft, random):
    day = random.choice(["{0.year}.{0.month}.{0.day}", "{:%Y/%m/%d}", "{0.year}年{0.month}月{0.day}日", "{:%Y-%m-%d}"])
    period = random.choice(["{}-{}", "{}至{}", "{} ~ {}", "自{}起至{}止", "{}—{}"])
    for row in draft.rows:
        if row.cells.get("valid_until"):
            row.cells["valid_until"] = period.format(
                *(day.format(row.cells[key]) for key in ("issued_on", "valid_until"))
            )
    draft.may_infer.add("issued_on")


@form("expiry", plain=False, kinds=WITH_SHEETS)
def an_expiry_that_shows_only_its_month(draft, random):
    row = draft.current_row(random)
    expiry = row.cells["valid_until"]
    row.cells["valid_until"] = Month(expiry.replace(day=28 if expiry.day == 1 else 1))
    draft.unreadable.add(row.vessel)


@form("expiry", plain=False, kinds=("xlsx",), chinese=False)
def an_uncalculated_expiry(draft, random):
    row = draft.current_row(random)
    row.cells["valid_until"] = Formula(f"=DATE({row.cells['valid_until']:%Y,%m,%d})")
    draft.unreadable.add(row.vessel)


@form(plain=False, chinese=False)
def the_epoch_for_no_date(draft, random):
    placeholder = random.choice(["1970-01-01", "1970-01-01 08:00:00", "1970/1/1 0:00"])
    for row in draft.rows:
        row.cells |= {key: placeholder for key in DAYS if not row.cells.get(key)}


@form("days", chinese=False)
def days_as_text(draft, random):
    patterns = ["{0.year}.{0.month}.{0.day}", "{0.year}/{0.month}/{0.day}", "{:%Y%m%d}", "{:%Y-%m-%d}"]
    _write_days(draft, lambda day: random.choice(patterns).format(day))


@form("days")
def days_with_times(draft, random):
    time = random.choice(["00:00:00", "23:59:59", "3:05 p.m.", "下午 3:05:00", "11:30:00 PM", "00:00:00.0"])
    _write_days(draft, "{0.year}/{0.month}/{0.day} " + time)


@form("days")
def days_in_chinese_numerals(draft, random):
    figures = str.maketrans("0123456789", random.choice("〇零") + FIGURES[1:])
    _write_days(
        draft, lambda day: f"{str(day.year).translate(figures)}年{_in_chinese(day.month)}月{_in_chinese(day.day)}日"
    )


@form("days")
def named_republican_years(draft, random):
    _write_days(draft, lambda day: f"民國{day.year - 1911}年{day.month}月{day.day}日")


@form("days", plain=False, chinese=False)
def bare_republican_years(draft, random):
    pattern = random.choice(["{}/{:02}/{:02}", "{}.{}.{}", "{}{:02}{:02}"])
    _write_days(draft, lambda day: pattern.format(day.year - 1911, day.month, day.day))
    draft.answers["years"] = "roc"


@form("days", plain=False, chinese=False)
def the_year_last(draft, random):
    draft.answers["day_first"] = random.random() < 0.5
    _write_days(draft, "{:%d/%m/%Y}" if draft.answers["day_first"] else "{:%m/%d/%Y}")


@form("power")
def engines_multiplied(draft, random):
    draft.give(random, "engine_kw")
    pattern = random.choice(["2×{0}", "{0}*2", "{0}+{0}", "2台×{0}kW", "{0}千瓦×2"])
    for row in draft.rows:
        if row.vessel.engines == 2:
            row.cells["engine_kw"] = pattern.format(row.cells["engine_kw"] // 2)


def _with_unit_column(draft, random, key, heading, unit_heading, units):
    draft.give(random, key)
    draft.table.remove(key)
    draft.table.insert(random, Column(key, heading, block=key), Column(f"unit of {key}", unit_heading, block=key))
    unit_of = {vessel: random.choice(list(units)) for vessel in draft.fleet}
    for row in draft.rows:
        unit = row.cells[f"unit of {key}"] = unit_of[row.vessel]
        row.cells[key] = round(row.cells[key] / units[unit], 2)


@form("power")
def a_column_for_the_unit_of_power(draft, random):
    heading = random.choice(["功率单位", "单位"])
    _with_unit_column(draft, random, "engine_kw", "主机功率", heading, {"千瓦": 1, "kW": 1, "马力": HORSEPOWER_KW})


@form("length")
def a_column_for_the_unit_of_length(draft, random):
    _with_unit_column(draft, random, "length_m", "船长", "长度单位", {"米": 1, "英尺": FOOT_M})


@form("power", kinds=WITH_SHEETS)
def a_format_that_shows_horsepower(draft, random):
    draft.give(random, "engine_kw")
    draft.table.column("engine_kw").heading = "主机功率"
    draft.rewrite(["engine_kw"], lambda kw: Figure(round(kw / HORSEPOWER_KW, 2), decimals=2, suffix="马力"))


@form("length", kinds=WITH_SHEETS)
def a_format_that_shows_metres(draft, random):
    draft.rewrite(["length_m"], lambda metres: Figure(metres, decimals=2, suffix="米"))


@form(kinds=WITH_SHEETS)
def formats_that_show_prefixes_and_zeros(draft, random):
    def as_figure(text):
        prefix, figures, suffix = re.fullmatch(r"(.*?)(\d+)(\D*)", text).groups()
        return Figure(int(figures), prefix, len(figures), suffix=suffix)

    draft.rewrite(["registration_no", "name"], as_figure)


@form()
def tonnage_in_chinese_numerals(draft, random):
    draft.rewrite(["gross_tonnage"], lambda tons: _in_chinese(tons) if tons < 100 else tons)


@form()
def stray_spaces_and_wide_figures(draft, random):
    wide = {code: code + 0xFEE0 for code in range(ord("0"), ord("Z") + 1)}
    habits = [str, str, " {} ".format, "{}\u3000".format, str.lower, lambda text: text.translate(wide)]
    draft.rewrite(["registration_no"], lambda text: random.choice(habits)(text), of=str)
