"""A model's fields as the controls of a form, so that a new rulebook or step gets its page for nothing."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from shipsurvey.calculations.core.fields import NONE, about, choices_of, label_of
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
    """Where "there are none" is an answer, whether it is given."""
    is_deciding: bool = False
    is_signed: bool = False
    place: Text | None = None
    """Where it belongs, if it is shown elsewhere."""

    @property
    def filled(self) -> bool:
        if self.kind == "check":
            return bool(self.value == "true")
        return bool(self.none or self.value or any(self.is_rows or child.filled for child in self.children))

    @property
    def is_rows(self) -> bool:
        return self.kind == "rows"

    @property
    def names_a_file(self) -> bool:
        return self.kind == "text" and self.name.endswith(".file")

    @property
    def wants_keypad(self) -> bool:
        """A phone's keypad for decimals may have no minus sign."""
        return self.kind == "number" and not self.is_signed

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
        if self.is_deciding:
            return Text("请选择", "Choose")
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


def of_fields(model: type[BaseModel], values: Mapping[str, Any]) -> list[Widget]:
    return _widgets(model, values, "", {})


def one_row_each(model: type[BaseModel]) -> dict[str, Any]:
    """Values with nothing but a blank row in every list."""
    inner = {name: (shape.kind, one_row_each(shape.model)) for name, shape in shapes(model).items() if shape.model}
    return {name: [blank] if kind == "rows" else blank for name, (kind, blank) in inner.items()}


def _widgets(model: type[BaseModel], values: object, prefix: str, options: Options) -> list[Widget]:
    given = values if isinstance(values, Mapping) else {}
    return [
        _widget(model.model_fields[name], shape, prefix + name, given.get(name), options.get(name))
        for name, shape in shapes(model).items()
    ]


def _widget(info: FieldInfo, shape: Shape, path: str, value: Any, options: Mapping[str, Text] | None) -> Widget:
    widget = _blank_widget(info, shape, path, options)
    if options is None and _offers_none(info, shape, path):
        widget.none = value in ([], NONE)
        value = None if widget.none else value
    elif shape.kind == "truth" and value == NONE:
        value = False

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
        widget.value = ", ".join(map(_as_typed, items))
    elif widget.kind == "json":
        widget.value = _as_json(value)
    elif widget.kind not in ("password", "file", "files"):
        widget.value = _as_typed(value)
        widget.hint = "" if widget.required or widget.is_deciding else _as_typed(info.default)
    if widget.kind == "select" and "." in path and widget.value and widget.value not in widget.options:
        # A wrong choice from a file stays in sight, beside its error.
        widget.options = {**widget.options, widget.value: Text.same(widget.value)}
    return widget


def _offers_none(info: FieldInfo, shape: Shape, path: str) -> bool:
    """As a tick. A choice has it among its options."""
    if shape.kind in ("rows", "list", "several"):
        return about(info).absence == "assumed" or ("." in path and info.default is None)
    return shape.may_be_none and shape.kind not in ("select", "truth")


def _blank_widget(info: FieldInfo, shape: Shape, path: str, options: Mapping[str, Text] | None) -> Widget:
    name = path.rpartition(".")[2]
    label = label_of(info) if info.title else Text.same(name)
    unit = symbol(unit_of(name)) if shape.numeric else ""
    least = (getattr(rule, bound, 0) for rule in info.metadata for bound in ("ge", "gt"))
    return Widget(
        _kind(shape, has_options=options is not None),
        path,
        label,
        unit="" if f"({unit})" in label.en or f"（{unit}）" in label.zh else unit,
        required=info.is_required(),
        options=_own_options(info, shape) if options is None else options,
        is_deciding=about(info).absence == "assumed",
        is_signed=shape.numeric and min(least, default=0) < 0,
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


def _own_options(info: FieldInfo, shape: Shape) -> Mapping[str, Text]:
    if shape.kind == "truth":
        return _TRUTH
    worded = choices_of(info)
    if shape.may_be_none and worded[NONE].en == "None":  # In a list of options, that would read as no answer.
        worded[NONE] = Text(worded[NONE].zh, "There is none")
    values = [NONE, *shape.values] if shape.kind == "select" and shape.may_be_none else shape.values
    return {value: worded.get(value, Text.same(value)) for value in map(str, values)}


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
