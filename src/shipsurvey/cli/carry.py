"""`carry`: what must this vessel carry? From a file of particulars, or from a few typed on the command line."""

import re
import unicodedata
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shipsurvey.cli import options, output
from shipsurvey.errors import InputError
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.calculations.carriage import Carriage
    from shipsurvey.calculations.core import Rulebook


@output.command
def carry(
    file: Annotated[Path | None, typer.Argument(help="Particulars, as `check` takes them; `vessel` is enough.")] = None,
    rulebook: options.Rulebook = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="FIELD=VALUE",
            help="A field of `vessel`, or section.field: length_m=18, engine_powers_kw=58,58. Overrides the file.",
        ),
    ] = None,
    as_json: output.AsJson = False,
) -> int:
    """Say what a vessel must carry, from its main particulars."""
    from shipsurvey import calculations
    from shipsurvey.calculations import carriage
    from shipsurvey.ledgers.particulars import load

    if file is None and rulebook is None:
        raise InputError(
            "请给出要素文件，或 --rulebook 和 --set", "give a file of particulars, or --rulebook and --set"
        )
    particulars = load(file) if file else {}
    book = calculations.rulebook(rulebook or particulars.get("rulebook"))
    particulars["rulebook"] = book.id
    for setting in settings or ():
        _apply(setting, particulars, book)
    answer = carriage.must_carry(particulars, calculations.files_beside(file or Path()))
    if as_json:
        output.emit(answer.result())
    else:
        _show(answer, book)
    return output.NEGATIVE if answer.out_of_scope else output.FINE


def _apply(setting: str, particulars: dict[str, Any], book: "Rulebook") -> None:
    """The value stays text, which the book's model converts or refuses. An empty one is an empty list, or absent."""
    from shipsurvey.calculations.core.inputs import find

    name, equals, text = (part.strip() for part in unicodedata.normalize("NFKC", setting).partition("="))
    if not (name and equals):
        raise InputError(f"--set {setting}：应写作 字段=值", f"--set {setting}: write it as FIELD=VALUE")
    path = _paths_by_label(book).get(name.replace(" ", "")) or (name if "." in name else f"vessel.{name}")
    *sections, key = path.split(".")
    table = particulars
    for section in sections:
        table = table.setdefault(section, {})
        if not isinstance(table, dict):
            raise InputError(f"--set {name}：{section} 不是表", f"--set {name}: {section} is not a table")
    found = find(book.model, path)
    is_list = bool(found and found.kind.inner)
    table[key] = re.findall(r"[^\s,、\[\]]+", text) if is_list else text or None


def _paths_by_label(book: "Rulebook") -> dict[str, str]:
    """Chinese names an input by its label, so `--set` takes that too, with or without its section's."""
    from shipsurvey.calculations.core.inputs import label_at

    paths: dict[str, str] = {}
    for section, about in book.model.model_fields.items():
        for name in getattr(about.annotation, "model_fields", ()):
            label = unicodedata.normalize("NFKC", label_at(book.model, f"{section}.{name}").zh).replace(" ", "")
            paths[label] = f"{section}.{name}"
            paths.setdefault(label.rpartition("›")[2], paths[label])
    return paths


def _show(answer: "Carriage", book: "Rulebook") -> None:
    from shipsurvey.calculations.core.inputs import label_at, with_labels

    output.say(book.title)
    for reason in answer.out_of_scope:
        output.say(reason)
    notes = list(dict.fromkeys(note for row in answer.rows.values() for note in row.notes))
    rows: list[tuple[object, ...]] = []
    for group in answer.groups:
        for row in group.rows:
            marks = " ".join(f"[{notes.index(note) + 1}]" for note in row.notes)
            wording = with_labels(row.wording, book.model)
            rows.append((group.title if row is group.rows[0] else "", row.label, wording, row.clause, marks))
    if rows:
        output.table(["", Text("设备", "Item"), Text("要求", "Requirement"), Text("条款", "Clause"), ""], rows)
    for number, note in enumerate(notes, 1):
        output.say(f"[{number}]", note)
    if answer.scope_needs:
        output.say(Text("\n以上假定本规则适用于该船。", "\nThis assumes that the rulebook covers the vessel."))
    if answer.needs:
        output.say(Text("\n补充下列资料可得到更完整的结果：", "\nGive these for a fuller answer:"))
        keys = (Text("", name.removeprefix("vessel.")) for name in answer.needs)
        output.facts(zip(keys, (label_at(book.model, name) for name in answer.needs), strict=True))
