"""An invented fleet: the truth that every layout tells in its own way."""

from dataclasses import dataclass
from datetime import date, timedelta

AS_OF = date(2026, 12, 20)
DAY = timedelta(1)
NUMBERINGS = ("2020Y{:07}", "2020Y{:07}", "{:010}", "试检字第{:04}号")


@dataclass(frozen=True)
class Certificate:
    number: str
    issued_on: date

    @property
    def valid_until(self):
        return years_on(self.issued_on, 5) - DAY


@dataclass(eq=False)
class Vessel:
    details: dict
    engines: int
    certificates: list[Certificate]
    """Oldest first. A new vessel has none."""
    surveys: list[tuple[date, str]]
    """Oldest first, each in its window and passed."""
    phone: str
    identity_no: str

    @property
    def number(self):
        return self.details["registration_no"]

    @property
    def in_force(self):
        return bool(self.certificates) and self.certificates[-1].valid_until >= AS_OF

    def fields(self, on=AS_OF):
        """Its row in a plain ledger that was true on that day."""
        held = [each for each in self.certificates if each.issued_on <= on]
        if not held:
            return dict(self.details)
        return self.details | {
            "certificate_no": held[-1].number,
            "issued_on": held[-1].issued_on,
            "valid_until": held[-1].valid_until,
            "last_survey_on": max(day for day, _ in self.surveys if day <= on),
        }


def years_on(day, years):
    return day.replace(year=day.year + years)


def invent(random):
    """The first two vessels are always in force, so that a form has something to spoil."""
    numbering = random.choice(NUMBERINGS)
    serials = random.sample(range(1, 9000), random.randint(4, 7))
    states = ["current", "current", *random.choices(["current", "expired", "new"], [6, 1, 1], k=len(serials) - 2)]
    fleet = [_vessel(random, numbering, serial, state) for serial, state in zip(serials, states, strict=True)]
    random.shuffle(fleet)
    return fleet


def _vessel(random, numbering, serial, state):
    year = random.randint(2022, 2026) if state == "current" else 2021
    issued = date(year, random.randint(1, 11), random.randint(2, 28))
    first = Certificate(f"JY{serial:04}A", years_on(issued, -5))
    certificates = [] if state == "new" else [first, Certificate(f"JY{serial:04}B", issued)]
    engines, owner = random.choice([1, 2, 2]), random.randrange(4)
    details = {
        "registration_no": numbering.format(serial),
        "name": f"示例渔{serial:05}",
        "owner": f"示例{'甲乙丙丁'[owner]}",
        "home_port": random.choice(["甲港", "乙港"]),
        "call_sign": f"BZ{serial:04}",
        "length_m": random.randint(121, 299) / 10,
        "gross_tonnage": random.randint(10, 199),
        "engine_kw": engines * random.randint(20, 110),
        "built_on": first.issued_on - DAY * random.randint(5, 60),
    }
    surveys = [survey for each in certificates for survey in _surveys(random, each, each is first)]
    # No province has the code 99, and no network the prefix 1990000.
    return Vessel(
        details, engines, certificates, surveys, f"1990000{owner:04}", _identity_no(f"99010119800{owner + 1}15001")
    )


def _surveys(random, certificate, is_first):
    yield certificate.issued_on, "初次检验" if is_first else "换证检验"
    for year in range(1, 5):
        day = years_on(certificate.issued_on, year) - DAY * random.randint(2, 25)
        if day <= AS_OF:
            yield day, "年度检验"


def _identity_no(figures):
    """With its check character, by GB 11643."""
    total = sum(int(figure) * 2 ** (17 - place) for place, figure in enumerate(figures))
    return figures + "10X98765432"[total % 11]
