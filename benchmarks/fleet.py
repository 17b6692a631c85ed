"""Invented fleets, and what the register's benchmarks share."""

import os
import random
import statistics
import sys
import time
from datetime import date, timedelta
from pathlib import Path

from shipsurvey.domain.dates import add_months
from shipsurvey.persistence.database import Database
from shipsurvey.services.opening import open_register
from shipsurvey.services.people import accounts, offices
from shipsurvey.services.work import Register

RULEBOOK = "inland-fishing-2017"
PROVINCES, COUNTIES = "湘鄂赣皖苏浙川渝桂粤黑吉", "安宁平和永清长新东西南北江河湖山云林石金"
RARE = "鲲鹏"
"""In the names of ten vessels, whatever the size of the fleet."""


def write_ledger(path: Path, size: int, today: date) -> None:
    """Expiries spread over five years. Of a hundred vessels, two have expired and two have missed a survey."""
    chance = random.Random(size)
    with path.open("w", encoding="utf-8") as file:
        file.write(
            "船检登记号,船名,渔船编码,船籍港,船舶所有人,船长(m),总吨位,主机功率(kW),建造完工日期,证书有效期至,检验日期\n"
        )
        for number in range(size):
            expires = today + timedelta(days=chance.randrange(-36, 1826))
            years = -(-(expires - today).days // 365) + (chance.random() < 0.02)
            surveyed = min(today, add_months(expires, -12 * years) + timedelta(days=chance.randrange(-85, 85)))
            port = chance.choice(PROVINCES) + chance.choice(COUNTIES)
            name = f"{RARE if number % (size // 10) == 0 else port}渔{chance.randrange(100_000):05}"
            built = date(2000, 1, 1) + timedelta(days=chance.randrange(7000))
            sizes = f"{chance.randrange(120, 300) / 10},{chance.randrange(10, 90)},{chance.randrange(20, 220)}"
            cells = (
                number_of(number),
                name,
                f"99{chance.randrange(10**14):014}",
                f"{port}港",
                f"虚构船东{number // 2}",
            )
            print(*cells, sizes, built, expires, surveyed, sep=",", file=file)


def number_of(index: int) -> str:
    return f"{2000 + index * 7 % 25}Y{index:07}"


def new_register(home: Path) -> Register:
    register = open_register(Database(home))
    with register.work() as work:
        office = offices.add(work, offices.OfficeDetails(name="虚构船检所", code="BENCH"))
        for role in ("clerk", "surveyor", "issuer"):
            accounts.add_staff(work, office, accounts.NewStaff(login=role, name=role, roles=[role]))
    return register


def environment(register: Register) -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if not name.startswith("SHIPSURVEY_")}
    return kept | {
        "SHIPSURVEY_HOME": str(register.database.home),
        "SHIPSURVEY_PUBLIC_RATE": str(10**9),
        "SHIPSURVEY_LOG": "WARNING",
    }


def command(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "shipsurvey", *map(str, arguments)]


def settle(register: Register) -> None:
    """As autovacuum and the checkpointer would have left it."""
    with register.database.embedded.connect() as connection:
        connection.autocommit = True
        connection.execute("VACUUM ANALYZE")
        connection.execute("CHECKPOINT")


def timed(work) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def in_turn(first, second, rounds: int) -> tuple[float, float]:
    """The median of each, taken alternately after one run to warm up, so that both meet the same noise."""
    pairs = [(first(), second()) for _ in range(rounds + 1)][1:]
    return statistics.median(a for a, _ in pairs), statistics.median(b for _, b in pairs)


def show(name: str, ours: float, theirs: float, reach: float, unit: str = "s") -> None:
    scale, ratio = 1000 if unit == "ms" else 1, ours / theirs
    met = ratio >= reach if unit == "/s" else ratio <= reach
    figures = f"{ours * scale:10.2f} {unit:<3}{theirs * scale:10.2f} {unit:<3}{ratio:7.2f}"
    print(f"{name:<44}{figures}  {'met' if met else 'SHORT'} ({reach})", flush=True)
