"""`vessel`: registering a vessel, and what is recorded between its surveys."""

from typing import Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, Office, On, Vessel
from shipsurvey.cli.steps import command_for
from shipsurvey.services.fleet import registering, vessel_files, vessel_history
from shipsurvey.services.surveys import steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Register a vessel, and record what happens between its surveys.")


@app.command()
@output.command
@with_options(registering.NewVessel)
def add(*, office: Office = None, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """Put a vessel on the register."""
    form = filled(registering.NewVessel, given)
    with session.work(login) as work:
        vessel_id = registering.register(work, form, office)
        warnings = registering.misgivings(work, vessel_id)
    done = Text("已登记 {}", "Registered {}").format(form.registration_no)
    said = [warning.into(output.language()) for warning in warnings]
    output.done(done, as_json, vessel_id=vessel_id, registration_no=form.registration_no, warnings=said)
    for warning in () if as_json else warnings:
        output.say("!", warning)


@app.command()
@output.command
def history(vessel: Vessel, on: On = None, login: As = None, as_json: output.AsJson = False) -> None:
    """List every entry of a vessel's history."""
    with session.work(login) as work:
        lines = vessel_history.lines(vessel_files.open_file(work, vessel_files.find(work, vessel)), on)
    columns = {
        "sequence": "#",
        "on": Text("日期", "Day"),
        "text": Text("记录", "Entry"),
        "author_name": Text("记录人", "By"),
    }
    records = [line.result() for line in lines]
    output.records(
        records, as_json, columns | {"struck": Text("已划去", "Struck out"), "mended": Text("已更正为", "Now")}
    )


for _name, _step in steps.STEPS.items():
    if issubclass(_step, steps.VesselStep) and _step is not Apply:
        app.command(_name)(command_for(_step))
