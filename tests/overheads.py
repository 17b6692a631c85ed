"""Keeps the interpreter's own costs out of the suite. `pyproject.toml` loads this before anything else is imported."""

import gc
import os
import sys

import pytest

# Containers often turn bytecode off. Each process that a test starts would then compile the whole package again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

# At Python's own threshold, looking for garbage took a third of the calculations' time.
gc.set_threshold(50_000)


@pytest.hookimpl(trylast=True)
def pytest_collection_finish():
    """The modules and the collected tests last to the end, so they need never be searched for garbage."""
    gc.freeze()
