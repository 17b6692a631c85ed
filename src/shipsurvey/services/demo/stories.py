"""What has happened at the sample office. Days are counted from today, so every status is always there to see."""

import base64
from datetime import date, timedelta

from shipsurvey.domain.dates import add_months
from shipsurvey.reading import structured
from shipsurvey.reading.validation import validate
from shipsurvey.services.campaigns import access, changing, opening, requests
from shipsurvey.services.certificates import products
from shipsurvey.services.demo.office import EXAMPLES, OWNER, SampleOffice
from shipsurvey.services.spreadsheets import importing

FISHING = "inland-fishing-2017"
FLAGSHIP = "DEMO-Y-0001"
PORTS = ("示例港", "样本湾", "虚构渡")
LANDING = "示例渔村"
_HEADINGS = "船检登记号,船名,船籍港,船舶所有人,船长(m),总吨位,主机功率(kW),建造完工日期,证书有效期至,检验日期"
_ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg=="


def _ago(office: SampleOffice, days: int = 0, months: int = 0) -> date:
    return add_months(office.today, -months) - timedelta(days=days)


def _row(number: int, anniversary: date | None, years_left: int, owner: str = "", port: str = "") -> str:
    """A vessel whose next survey is owed around `anniversary`."""
    built = date(2008 + number % 12, 1 + number % 9, 15)
    sizes = f"{12.5 + number % 14},{14 + 2 * (number % 23)},{30 + 5 * (number % 19)},{built}"
    dates = f"{add_months(anniversary, 12 * years_left)},{add_months(anniversary, -13)}" if anniversary else ","
    home = f"{port or PORTS[number % 3]},{owner or f'虚构船东{number:03}'}"
    return f"DEMO-Y-{number:04},示例渔{number:04},{home},{sizes},{dates}"


def _load(office: SampleOffice, day: date, rows: list[str]) -> None:
    office.day = day
    with office.acting("clerk") as work:
        result = importing.run(work, "\n".join([_HEADINGS, *rows]).encode(), "ledger.csv", importing.Options(FISHING))
    assert not result.rejected, result.rejected


def ledger(office: SampleOffice) -> None:
    rows = [_row(100 + n, _ago(office, 84 - (n * n * 7) % 440), n % 4 + (n % 9 > 0)) for n in range(70)]
    rows += [_row(180, _ago(office, 140), 2), _row(181, _ago(office, 40), 0), _row(182, _ago(office, 300), 0)]
    _load(office, office.today, [*rows, _row(183, None, 0)])
    near = [_row(n, _ago(office, 30 - 6 * n), 2, OWNER if n in (3, 4, 5) else "") for n in range(3, 13)]
    _load(office, _ago(office, 60), [_row(2, _ago(office, 97), 1, OWNER), *near])


def new_vessel(office: SampleOffice) -> None:
    built = _ago(office, 10, months=24)
    details = {"owner": OWNER, "home_port": PORTS[0], "vessel_code": "9900010000000001", "built_on": built}
    office.add(built, FLAGSHIP, "示例渔0001", FISHING, name_en="SAMPLE FISHER 1", vessel_type="刺网渔船", **details)
    office.survey(FLAGSHIP, built, example="fishing-passing", new_build=True)
    office.survey(FLAGSHIP, _ago(office, 30, months=12))
    office.survey(FLAGSHIP, _ago(office, 3))


def troubles(office: SampleOffice) -> None:
    office.survey("DEMO-Y-0002", _ago(office, 12), "accept")  # Applied for in time, and now overdue.
    office.survey("DEMO-Y-0003", _ago(office, 9), "answer")
    office.step("DEMO-Y-0003", "temporary", until=_ago(office, -25), restrictions="限白天在本港水域航行，待舱底泵换新")
    office.day = _ago(office, 6)
    office.step("DEMO-Y-0004", "invalidate", ground="casualty", note="与桥墩碰撞，艏部进水")
    office.step("DEMO-Y-0006", "invalidate", ground="scrapped", note="已拆解")
    office.step("DEMO-Y-0007", "impose", text="更换两件过期的救生衣", due=_ago(office, -6))


def work_in_hand(office: SampleOffice) -> None:
    office.day = _ago(office, 1)
    picture = [{"name": "示例.png", "content": base64.b64decode(_ONE_PIXEL)}]
    wanted = ("application_form", "safety_declaration", "existing_certificate")
    office.step("DEMO-Y-0005", "apply", "owner", documents=dict.fromkeys(wanted, picture), place=PORTS[2])
    for number, surveyor, ahead in ((8, "surveyor", 2), (9, "surveyor2", 2), (2, "surveyor", 1)):
        vessel = f"DEMO-Y-{number:04}"
        if number != 2:
            office.survey(vessel, _ago(office, 2), "accept")
        office.step(vessel, "book", surveyor=surveyor, day=_ago(office, -ahead), place=PORTS[number % 3])
    office.survey("DEMO-Y-0010", office.today, "start")
    office.survey("DEMO-Y-0011", _ago(office, 2), "pass")
    office.survey("DEMO-Y-0012", _ago(office, 4), "approve")


def restaurant(office: SampleOffice) -> None:
    day = _ago(office, 20, months=11)
    details = {"owner": "虚构餐饮公司", "home_port": PORTS[1], "category": "service", "built_on": day}
    vessel = office.add(day, "DEMO-F-0001", "示例水上餐厅一号", "inland-floating-2024", **details)
    office.survey(vessel, day, example="floating-passing")


def coaster(office: SampleOffice) -> None:
    """Five years of a cargo ship: an intermediate survey, an extension, and then its renewal."""
    built = _ago(office, 40, months=60)
    details = {"owner": "虚构海运公司", "home_port": "样本海港", "vessel_code": "CN20990000001", "built_on": built}
    details |= {"net_tonnage": 1820, "vessel_type": "一般干货船"}
    vessel = office.add(
        built, "DEMO-H-0001", "示例海运1", "coastal-load-lines-2020", name_en="SAMPLE TRADER 1", **details
    )
    office.survey(vessel, built, example="coastal-passing")
    for months, kind in ((12, "annual"), (24, "annual"), (30, "bottom"), (36, "intermediate"), (48, "annual")):
        office.survey(vessel, add_months(built, months), kind=kind)
    office.day = add_months(built, 59)
    office.step(vessel, "extend", until=add_months(built, 62), reason="到期时不在检验港")
    office.survey(vessel, _ago(office, 8))

    office.day = _ago(office, 7)
    office.step(vessel, "enrol", edition="kr-hull-equipment-2012")
    office.survey(vessel, office.day, example="equipment-passing", rulebook="kr-hull-equipment-2012")


def chain(office: SampleOffice) -> None:
    office.day = _ago(office, 15)
    with office.acting("surveyor") as work:
        test = products.record(work, products.Test(record=structured.load(EXAMPLES / "products/chain.toml")))
    with office.acting("issuer") as work:
        products.issue(work, test, products.Signing())


def campaign(office: SampleOffice) -> None:
    """It began yesterday, with four boats on each of three days."""
    numbers = range(201, 213)
    rows = [_row(n, _ago(office, 70 if n == 204 else 20), 2, port=LANDING) for n in numbers]
    _load(office, _ago(office, 5), rows)
    boats = [f"DEMO-Y-{number:04}" for number in numbers]
    days = {"first_day": _ago(office, 1), "last_day": _ago(office, -1), "rest_days": True}
    about = {"name": f"{LANDING}年度集中检验", "port": LANDING, "place": f"{LANDING}码头"}
    with office.acting("clerk") as work:
        new = validate(requests.NewCampaign, about | days | {"surveyors": ["surveyor", "surveyor2"]})
        number = opening.open_campaign(work, new).campaign.id
        changing.record_papers(work, number, requests.PapersIn(vessels=boats[:10], documents=["all"]))
        booked = {each.registration_no: each.surveyor_id for each in access.members(work, access.get(work, number))}
    logins = {person.id: login for login, person in office.people.items()}

    def survey(vessel: str, days_ago: int, *verdict: str, **fields: object) -> None:
        office.day, by = _ago(office, days_ago), logins[booked[vessel] or 0]
        office.step(vessel, "arrive", by)
        office.step(vessel, "start", by)
        for name in verdict:
            office.step(vessel, name, by, **({"rest": "pass"} if name == "answer" else fields))

    survey(boats[0], 1, "answer", "pass")
    office.step(boats[0], "approve")
    office.step(boats[0], "issue")
    survey(boats[1], 1, "answer", "pass", note="艉灯灯罩有裂纹，已当场换新")
    survey(boats[2], 1, "fail", reasons="灭火器过期，救生衣少两件")
    survey(boats[4], 0, "answer", "pass")
    survey(boats[5], 0)


STORIES = (ledger, new_vessel, troubles, work_in_hand, restaurant, coaster, chain, campaign)
