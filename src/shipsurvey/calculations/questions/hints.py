"""What to tell a person about an input, in a terminal or a starter file."""

from collections.abc import Iterable

from shipsurvey.calculations.core import inputs
from shipsurvey.calculations.core.inputs import Input
from shipsurvey.text import Text


def title(asked: Input) -> Text:
    """Its own label, with its unit."""
    return Text("{}（{}）", "{} ({})").format(asked.title, asked.unit) if asked.unit else asked.title


def answers(asked: Input) -> Text | None:
    """What may be written. A choice is read by its label as well as by its code."""
    if choices := asked.choices:
        worded = (Text(label.zh, _code_and_meaning(code, label)) for code, label in choices.items())
        return Text.join(worded, " / ", " / ")
    if bool in asked.kind.types:
        return Text("是 / 否", "true / false")
    if asked.kind.inner and inputs.rows_model(asked.kind):
        return Text("逐项列出；没有则写 []", "a row for each, or [] if there are none")
    if asked.kind.inner:
        return Text("列表，如 [1, 2]；没有则写 []", "a list such as [1, 2], or [] if there are none")
    return None


def alternatives(instead: Iterable[Input]) -> Text | None:
    named = [Text(other.label.zh, other.path) for other in instead]
    return Text("或改填：{}", "or give {}").format(Text.join(named, "和", " and ")) if named else None


def _code_and_meaning(code: str, label: Text) -> str:
    return code if label.en.lower() == code.replace("_", " ").lower() else f"{code} ({label.lower().en})"
