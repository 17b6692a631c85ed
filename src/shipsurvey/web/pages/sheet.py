"""The form for a whole set of particulars: its sections in the order of asking, and the blank row of each list."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from shipsurvey.calculations import sisters
from shipsurvey.calculations.core.inputs import find
from shipsurvey.text import Text
from shipsurvey.web import widgets
from shipsurvey.web.links import path_of
from shipsurvey.web.widgets import Widget

OWN = "own"
"""The name of the section that gathers what a sister must give for herself."""


def sections(model: type[BaseModel], values: Mapping[str, Any], *, is_sister: bool) -> list[Widget]:
    found = widgets.of_fields(model, values)
    own = [each for section in found for each in _take_own(model, values, section)] if is_sister else []
    # The first section is in its model's order, which is already that of asking.
    for section in found[1:]:
        _put_deciding_first(section)
    title = Text("本船实测和专有的项目", "Measured on this vessel, or hers alone")
    return [Widget("group", OWN, title, children=own), *found] if own else found


def _take_own(model: type[BaseModel], values: Mapping[str, Any], parent: Widget) -> Iterator[Widget]:
    """Out of their places, so each is labelled with where it belongs."""
    for child in list(parent.children):
        field = find(model, path_of(child.name), values)
        if parent.kind != "rows" and field and sisters.is_own(field.owner, field.name, field.path):
            parent.children.remove(child)
            yield replace(child, place=Text.join(dict.fromkeys(field.place), " › ", " › "))
        else:
            yield from _take_own(model, values, child)


def _put_deciding_first(parent: Widget) -> None:
    parent.children.sort(key=lambda child: (not child.name.endswith(".name"), not child.is_deciding))
    for child in parent.children:
        _put_deciding_first(child)


def blank_rows(model: type[BaseModel]) -> list[Widget]:
    """Each list with one blank row, for the script to copy. Every row in its name is row 0."""
    lists = [widget for widget in everything(widgets.of_fields(model, widgets.one_row_each(model))) if widget.is_rows]
    for each in lists:
        _put_deciding_first(each)
    return [replace(each, children=[_without_rows(each.children[0])]) for each in lists]


def _without_rows(widget: Widget) -> Widget:
    return replace(widget, children=[] if widget.is_rows else [_without_rows(child) for child in widget.children])


def everything(found: list[Widget]) -> Iterator[Widget]:
    for widget in found:
        yield widget
        yield from everything(widget.children)
