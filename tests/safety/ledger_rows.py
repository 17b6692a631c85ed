"""One vessel's row in a ledger, as first drawn and as it comes back in later ones."""

from datetime import timedelta

from shipsurvey.ledgers.columns import HEADINGS
from tests.safety.log import DAY, months_after
from tests.safety.scene import CATEGORIES, TYPES

NAMING = {"name": "示例船", "home_port": "甲港", "owner": "甲船东"}


def description(random, rulebook):
    """Often with nothing to show the category."""
    told = {"vessel_type": random.choice(TYPES[rulebook])} if random.random() < 0.5 else {}
    if rulebook in CATEGORIES and not told and random.random() < 0.7:
        told["category"] = random.choice(CATEGORIES[rulebook])
    return told


def later_row(random, row, rulebook, today):
    """A field that is missing has no column; one that is None has a blank cell."""
    without_surveys = {name: cell for name, cell in row.items() if name != "last_survey_on"}
    return random.choice(
        (
            row,
            row,
            without_surveys,
            {name: cell for name, cell in without_surveys.items() if name != "issued_on"},
            row | {"last_survey_on": None},
            row | {"valid_until": None},
            row | {"name": "示例戊", "owner": "乙船东"},
            row | {"last_survey_on": today - timedelta(random.randint(0, 200))},
            NAMING | dates(random, rulebook, today),
        )
    )


def dates(random, rulebook, today):
    months = random.choice((24, 60, 60)) if rulebook in CATEGORIES else 60
    age = random.randint(0, months * 31)
    issued = today - timedelta(age)
    surveyed = months_after(issued, age // 365 * 12) + timedelta(random.choice((0, 0, 0, -40, 40, -150, -365)))
    days = {"issued_on": issued, "last_survey_on": min(max(issued, surveyed), today)}
    kept = {name: day for name, day in days.items() if random.random() < 0.75}
    expires = months_after(issued - DAY, months)
    mid_cycle = {
        "last_survey_kind": random.choice(("年度检验", "中间检验", "临时检验")),
        "next_anniversary": months_after(days["last_survey_on"], random.randint(12, 15)) - DAY,
        "intermediate_on": days["last_survey_on"],
        "special": "是",
        "extended_until": months_after(expires, random.randint(1, 3)),
        "temporary_until": today + timedelta(random.randint(-30, 80)),
    }
    kept |= {name: cell for name, cell in mid_cycle.items() if random.random() < 0.05 and name in HEADINGS}
    return kept | {"valid_until": expires}


def as_csv(row):
    headings = ",".join(HEADINGS[name].zh for name in row)
    return f"{headings}\n{','.join(str(cell or '') for cell in row.values())}\n".encode()
