"""Helpers that tests in several folders share."""

import os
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


def cases_in(name):
    return tomllib.loads((CASES / name).read_text(encoding="utf-8"))["case"]


def program(*names):
    """The first of these that is installed. Without one the test is skipped, except in CI, which must run them all."""
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
    return give_up(f"{names[0]} is not installed")
