"""`load-line`: which of a coastal ship's load lines applies at a place on a day."""

from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey.cli import options, output
from shipsurvey.domain.rulebooks import COASTAL
from shipsurvey.errors import InputError
from shipsurvey.text import Text

CHINA = timezone(timedelta(hours=8))


@output.command
def load_line(
    place: Annotated[list[str], typer.Argument(help="A port, a latitude, or north or south (of Shantou).")],
    on: options.On = None,
    other_port: Annotated[str | None, typer.Option(help="At Shantou: the port left or bound for.")] = None,
    fresh: Annotated[bool, typer.Option("--fresh", help="The ship floats in fresh water.")] = False,
    timber: Annotated[bool, typer.Option("--timber", help="It carries timber on deck, under timber lines.")] = False,
    ship: Annotated[Path | None, typer.Option(help="Particulars, for this ship's own line and freeboard.")] = None,
    as_json: output.AsJson = False,
) -> int:
    """Say which load line applies on China's coast at a place on a day (default today)."""
    from dataclasses import replace

    from shipsurvey.calculations.rulebooks.coastal import zones

    where, day = " ".join(place), on or datetime.now(CHINA).date()
    found = zones.applicable_line(where, day, other_port=other_port, fresh_water=fresh, timber=timber)
    of_ship: dict[str, Any] = {}
    if ship:
        voyage = {"place": where, "on": day, "other_port": other_port, "fresh_water": fresh, "timber": timber}
        line, of_ship = _for_ship(ship, voyage)
        found = replace(found, line=line)
    if as_json:
        output.emit({"place": where, "on": day, **vars(found), **of_ship, "clause": zones.CLAUSE})
        return output.FINE
    output.say(found.wording, f"({zones.CLAUSE})")
    if of_ship:
        output.say(Text("干舷 {} mm", "Freeboard {} mm").format(of_ship["freeboard_mm"]))
        if of_ship["verdict"] != "pass":
            output.say(
                Text("该船的要素尚未通过校核，以证书为准。", "These particulars do not pass; the certificate governs.")
            )
    return output.FINE


def _for_ship(path: Path, voyage: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    from shipsurvey import calculations
    from shipsurvey.ledgers.particulars import load

    particulars = load(path)
    if calculations.rulebook(particulars.get("rulebook")).id != COASTAL.id:
        raise InputError(f"{path.name}：rulebook 应为 {COASTAL.id}", f"{path.name}: rulebook must be {COASTAL.id}")
    report = calculations.evaluate({**particulars, "voyage": voyage})
    values = report.values
    if "voyage.freeboard_mm" not in values:
        raise InputError(
            f"{path.name}：由这些要素算不出干舷，请先运行 check", f"{path.name} gives no freeboard; run check on it"
        )
    return str(values["voyage.line"]), {"freeboard_mm": values["voyage.freeboard_mm"], "verdict": report.verdict}
