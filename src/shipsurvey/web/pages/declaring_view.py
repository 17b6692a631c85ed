"""The part of a step's page on which an owner reads, ticks and signs."""

from collections.abc import Sequence
from dataclasses import dataclass

from shipsurvey.domain import declarations
from shipsurvey.services.surveys.steps import Case
from shipsurvey.services.surveys.steps.declaring import TICKS, Declaring
from shipsurvey.text import Text
from shipsurvey.web.widgets import Widget

FIELDS = frozenset(Declaring.model_fields)
UPLOADS = frozenset(("documents", "workbook", "files"))


@dataclass(frozen=True)
class Declaration:
    title: Text
    statements: Sequence[Text]
    widgets: list[Widget]


@dataclass(frozen=True)
class Signing:
    declarations: list[Declaration]
    signature: Widget


def signing(case: Case, widgets: Sequence[Widget]) -> Signing | None:
    by_name = {widget.name: widget for widget in widgets}
    if "signed_name" not in by_name:
        return None
    found = []
    for tick, name in TICKS.items():
        if tick in by_name:
            before = [by_name["declared_exceptions"]] if name == declarations.SAFE_CONDITION else []
            title = case.cycle.regime.documents[name].text
            found.append(Declaration(title, declarations.STATEMENTS[name], [*before, by_name[tick]]))
    return Signing(found, by_name["signed_name"])
