"""What goes on a product's certificate."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from shipsurvey.calculations import Report
from shipsurvey.documents.typesetting import Document, qr_svg
from shipsurvey.domain import editions
from shipsurvey.domain.events import Paper
from shipsurvey.domain.rulebooks import EQUIPMENT
from shipsurvey.text import Text


def certificate(title: Text, paper: Paper, report: Report, test: Mapping[str, Any], day: date, url: str) -> Document:
    rows = [
        (Text("验船师", "Surveyor"), test["surveyor"]["name"]),
        (Text("记录日期", "Recorded on"), test["tested_on"]),
    ]
    context = {
        "title": title,
        "paper": paper,
        "report": report,
        "test": test,
        "day": day,
        "url": url,
        "qr": qr_svg(url),
    }
    return Document("product", context | {"rows": rows, "regime": editions.shipped(EQUIPMENT.id).regime})
