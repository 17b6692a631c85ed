"""The links that a page offers, each already judged to be the current one or the one to press."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from shipsurvey.text import Text


@dataclass(frozen=True)
class Tab:
    url: str
    name: Text
    current: bool
    count: str = ""


@dataclass(frozen=True)
class Button:
    url: str
    name: Text
    primary: bool = False


def tabs(names: Mapping[str, Text], current: str) -> list[Tab]:
    """Tabs that are pages of their own, given by address."""
    return [Tab(url, name, url == current) for url, name in names.items()]


def query_tabs(parameter: str, names: Mapping[str, Text], chosen: str) -> list[Tab]:
    """Tabs that show the same page for each value of one parameter."""
    return [Tab(f"?{parameter}={value}", name, value == chosen) for value, name in names.items()]


def vessel_url(vessel_id: int) -> str:
    return f"/vessels/{vessel_id}"


def survey_url(vessel_id: int, number: int) -> str:
    return f"/vessels/{vessel_id}/surveys/{number}"


def control_name(path: str) -> str:
    """A form counts rows from 0, so freeboard.sills[2].height_mm is freeboard.sills.1.height_mm there."""
    return re.sub(r"\[(\d*)\]", lambda row: f".{int(row[1] or 1) - 1}", path)


def path_of(control: str) -> str:
    return re.sub(r"\.(\d+)(?=\.|$)", lambda row: f"[{int(row[1]) + 1}]", control)


def file_url(vessel_id: int, sha256: str) -> str:
    return f"/vessels/{vessel_id}/files/{sha256}"
