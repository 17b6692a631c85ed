"""`waters`: the grade of an inland water under the fishing vessel rules."""

from typing import Annotated

import typer

from shipsurvey.cli import output
from shipsurvey.text import Text


@output.command
def waters(
    name: Annotated[
        list[str] | None, typer.Argument(help="A river, lake, reservoir or place, in Chinese or English. Default: all.")
    ] = None,
    as_json: output.AsJson = False,
) -> int:
    """Look up the area grade of an inland water, under the fishing vessel rules."""
    from shipsurvey.calculations.rulebooks.fishing import waters as book

    words, lang = " ".join(name or ()), output.language()
    found = book.find(words)
    if not found:
        similar = book.suggestions(words)
        if as_json:
            output.emit({"name": words, "area": None, "similar": similar, "note": book.UNNAMED.into(lang)})
            return output.NEGATIVE
        output.say(Text("规则未列出“{}”。", 'The rules name no "{}".').format(words))
        if similar:
            output.say(Text("相近的名称：{}", "Similar names: {}").format(", ".join(similar)))
        output.say(book.UNNAMED)
        return output.NEGATIVE
    if as_json:
        for water in found:
            place = {"name": water.name.into(lang), "name_zh": water.name.zh, "reach": water.reach.into(lang)}
            output.emit({**place, "area": water.area, "rapids": "J" if water.rapids else None, "clause": water.clause})
        return output.FINE
    output.table(
        [
            Text("水域", "Water"),
            Text("范围", "Reach"),
            Text("航区", "Area"),
            Text("急流航段", "Rapids"),
            Text("条款", "Clause"),
        ],
        (
            (Text(w.name.zh, f"{w.name.en} {w.name.zh}"), w.reach, w.area, "J" if w.rapids else "", w.clause)
            for w in found
        ),
    )
    return output.FINE
