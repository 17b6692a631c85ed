"""A model's fields as the controls of a form, so that a new rulebook or step gets its page for nothing."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import choices_of, label_of
from shipsurvey.reading.numbers import symbol, unit_of
from shipsurvey.text import Text
from shipsurvey.web.shapes import Kind, Shape, shapes

Options = Mapping[str, Mapping[str, Text]]
FEW_OPTIONS = 8
_TRUTH = {"true": Text("是", "Yes"), "false": Text("否", "No")}


@dataclass
class Widget:
    kind: Kind | Literal["hidden", "ticks"]
    name: str
    label: Text
    value: Any = ""
    unit: str = ""
    required: bool = False
    hint: str = ""
    """The default, which applies if the control is left blank."""
    options: Mapping[str, Text] = field(default_factory=dict)
    children: list["Widget"] = field(default_factory=list)
    none: bool | None = None
    """For a list that may be declared empty, whether it is."""

    @property
    def filled(self) -> bool:
        return bool(self.none or self.value or any(child.filled for child in self.children))

    @property
    def is_long_text(self) -> bool:
        return self.kind in ("prose", "json")

    @property
    def offers_tick_all(self) -> bool:
        return len(self.options) > FEW_OPTIONS

    @property
    def name_of_ticks(self) -> str:
        """A list can also be typed in one line, so its ticks are sent under a name of their own."""
        return f"{self.name}.$ticked" if self.kind == "ticks" else self.name

    @property
    def blank_option(self) -> Text | None:
        """A required choice that is already made, or that has only one answer, cannot be left blank."""
        if self.required and (self.value or len(self.options) == 1):
            return None
        if self.hint in self.options:
            return Text("（默认：{}）", "(default: {})").format(self.options[self.hint])
        return Text.same("—")

    @property
    def input_type(self) -> str:
        return "date" if self.kind == "date" else "text"

    @property
    def placeholder(self) -> Text | str:
        return Text("用逗号分隔", "separated by commas") if self.kind == "list" else self.hint

    @property
    def autocomplete(self) -> str:
        """Tells a browser whether to fill in the saved password, or to suggest one."""
        return "current-password" if self.name == "current" else "new-password"


def form(model: type[BaseModel], values: Mapping[str, Any], options: Options, hide: Collection[str]) -> list[Widget]:
    def is_wanted(widget: Widget) -> bool:
        nothing_to_choose = widget.name in options and not widget.options
        return widget.name not in hide and (widget.required or not nothing_to_choose)

    wanted = [widget for widget in _widgets(model, values, "", options) if is_wanted(widget)]
    wanted.sort(key=lambda widget: widget.name == "on")  # The day of a step is seldom changed, so it goes last.
    return [Widget("hidden", "form", Text.same(""), model.__name__), *wanted]


def _widgets(model: type[BaseModel], values: object, prefix: str, options: Options) -> list[Widget]:
    given = values if isinstance(values, Mapping) else {}
    return [
        _widget(model.model_fields[name], shape, prefix + name, given.get(name), options.get(name))
        for name, shape in shapes(model).items()
    ]


def _widget(about: FieldInfo, shape: Shape, path: str, value: Any, options: Mapping[str, Text] | None) -> Widget:
    widget = _blank_widget(about, shape, path, options)
    is_nested_list = shape.kind in ("rows", "list", "several") and "." in path
    if is_nested_list and about.default is None and options is None:
        widget.none = value == []

    items = list(value) if isinstance(value, list | tuple | dict) else []
    if shape.model and shape.kind == "group":
        widget.children = _widgets(shape.model, value, f"{path}.", {})
    elif shape.model:
        for number, row in enumerate(items):
            cells = _widgets(shape.model, row, f"{path}.{number}.", {})
            widget.children.append(Widget("group", f"{path}.{number}", widget.label, children=cells))
    elif widget.kind in ("several", "documents", "ticks"):
        widget.value = [str(each) for each in items]
    elif widget.kind == "list":
        widget.value = ", ".join(map(str, items))
    elif widget.kind == "json":
        widget.value = _as_json(value)
    elif widget.kind not in ("password", "file", "files"):
        widget.value = _as_typed(value)
        widget.hint = "" if widget.required else _as_typed(about.default)
    return widget


def _blank_widget(about: FieldInfo, shape: Shape, path: str, options: Mapping[str, Text] | None) -> Widget:
    name = path.rpartition(".")[2]
    label = label_of(about) if about.title else Text.same(name)
    unit = symbol(unit_of(name)) if shape.numeric else ""
    return Widget(
        _kind(shape, has_options=options is not None),
        path,
        label,
        unit="" if f"({unit})" in label.en else unit,
        required=about.is_required(),
        options=_own_options(about, shape) if options is None else options,
    )


def _kind(shape: Shape, *, has_options: bool) -> Kind | Literal["ticks"]:
    """Where a page gives the options, what would have been typed is chosen instead."""
    if shape.kind == "truth":
        return "select"
    if has_options and shape.kind == "list":
        return "ticks"
    if has_options and shape.kind in ("text", "prose", "number", "date"):
        return "select"
    return shape.kind


def _own_options(about: FieldInfo, shape: Shape) -> Mapping[str, Text]:
    if shape.kind == "truth":
        return _TRUTH
    worded = choices_of(about)
    return {value: worded.get(value, Text.same(value)) for value in map(str, shape.values)}


def _as_json(value: object) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _as_typed(value: object) -> Any:
    match value:
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float():
            return str(value).removesuffix(".0")
        case Text():
            return value
    return str(value)
