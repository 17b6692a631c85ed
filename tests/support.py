"""Helpers that tests in several folders share."""

import os
import re
import shutil
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
CASES = ROOT / "tests/cases"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the outside reference material is not beside the checkout"
)


def code_names_in(chinese):
    """Names such as length_m and vessel.area, or a bare one that opens a message. Files and addresses are not."""
    prose = re.sub(r"(?a)\S*(://|@)\S*|[\w./-]+\.(pdf|xlsx|csv|toml|json|stl|ics|png|jpg)\b", "", chinese)
    return re.findall(r"(?am)\b[a-z]{2,}(?:_[a-z0-9]+|\.[a-z]{2}\w*)+|^[a-z]+：", prose)


def cases_in(name):
    return tomllib.loads((CASES / name).read_text(encoding="utf-8"))["case"]


def program(*names):
    """The first of these that is installed. Without one the test is skipped, except in CI, which must run them all."""
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    return give_up(f"{names[0]} is not installed")


def seeds(config, usual, long):
    """SHIPSURVEY_SEEDS=17 or SHIPSURVEY_SEEDS=100-199 picks them."""
    if chosen := os.environ.get("SHIPSURVEY_SEEDS"):
        first, _, last = chosen.partition("-")
        return range(int(first), int(last or first) + 1)
    return range(long if config.getoption("--long") else usual)
