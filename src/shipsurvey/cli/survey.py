"""`survey`: a survey from its application to its certificate."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from shipsurvey import calculations
from shipsurvey.calculations import gate
from shipsurvey.calculations.sisters import Comparison
from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, named_files, pairs, with_options
from shipsurvey.cli.options import As, Survey, Vessel
from shipsurvey.cli.standing import show_matters, show_standing
from shipsurvey.cli.steps import command_for, take
from shipsurvey.domain import words
from shipsurvey.ledgers.particulars import load
from shipsurvey.reading.fields import fold
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.forms import Upload
from shipsurvey.services.surveys import overview, results, steps
from shipsurvey.services.surveys.steps.application import Apply
from shipsurvey.services.surveys.steps.assessing import Assess
from shipsurvey.services.surveys.steps.surveying import Answer
from shipsurvey.text import Text

app = typer.Typer(no_args_is_help=True, help="Take a survey from its application to its certificate.")
Items = list[str] | None


@output.command
@with_options(Answer, ["items"])
def answer(
    vessel: Vessel,
    *,
    passed: Annotated[Items, typer.Option("--pass", metavar="ITEM", help="An item that is satisfactory.")] = None,
    failed: Annotated[Items, typer.Option("--fail", metavar="ITEM=NOTE", help="An item that is deficient.")] = None,
    skipped: Annotated[Items, typer.Option("--na", metavar="ITEM", help="An item that does not apply.")] = None,
    attach: Annotated[Items, typer.Option(metavar="ITEM=FILE", help="A photo or report for one of those.")] = None,
    survey: Survey = None,
    login: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Record checklist items. `survey show` lists them."""
    items: dict[str, dict[str, Any]] = {key: {"result": "pass"} for key in passed or ()}
    items |= {key: {"result": "not_applicable"} for key in skipped or ()}
    items |= {key: {"result": "fail", "note": note} for key, note in pairs(failed, "--fail").items()}
    for key, uploads in named_files(attach or []).items():
        items.setdefault(key, {})["files"] = uploads
    take(vessel, filled(Answer, given, items=items), survey, login, as_json)


@output.command
@with_options(Assess, ["particulars", "files"])
def assess(
    vessel: Vessel,
    file: Annotated[Path, typer.Argument(help="Particulars, as `check` takes them; for a sister, just her own.")],
    *,
    survey: Survey = None,
    login: As = None,
    as_json: output.AsJson = False,
    **given: Any,
) -> None:
    """Evaluate the vessel's particulars, and keep them with the report."""
    take(vessel, filled(Assess, given, **particulars_in(file)), survey, login, as_json)


def particulars_in(file: Path) -> dict[str, Any]:
    """A step's `particulars`, and as its `files` those that they name, which lie beside them."""
    particulars, beside = load(file), calculations.files_beside(file)
    names = dict.fromkeys(_files_named(particulars))
    return {"particulars": particulars, "files": [Upload(name=name, content=beside(name)) for name in names]}


def _files_named(table: dict[str, Any]) -> Iterator[str]:
    for key, item in table.items():
        if isinstance(item, dict):
            yield from _files_named(item)
        elif fold(key) == "file" and isinstance(item, str) and item.strip():
            yield item


@output.command
def show(vessel: Vessel, survey: Survey = None, login: As = None, as_json: output.AsJson = False) -> None:
    """Show a survey: its deadlines, its checklist, what blocks it, and the dates that signing would give."""
    with session.work(login) as work:
        view = overview.survey(vessel_files.open_file(work, vessel_files.find(work, vessel)), survey)
        if as_json:
            output.emit(view.result())
            return
        comparison = view.comparison
    found = view.survey
    title = Text("第 {} 号，{}：{}", "Survey {}, {}: {}")
    output.say(title.format(found.number, words.SURVEYS[found.kind].lower(), words.STAGES[found.stage].lower()))
    output.facts((each.name, each.due, each.met_on, each.clause) for each in view.deadlines)
    answers = {key: Text("{} {}", "{} {}").format(words.RESULTS[a.result], a.note) for key, a in found.answers.items()}
    lines = ((line.id, line.text, answers.get(line.id)) for line in view.evidence.lines)
    output.table([Text("项目", "Item"), Text("内容", "What"), Text("结果", "Result")], lines)
    blocking = [each for each in view.evidence.obstacles if each.kind != "unanswered"]
    if blocking and found.is_open:
        rows = ((gate.KINDS[each.kind], each.target, each.text, each.clause) for each in blocking)
        output.table(
            [Text("阻碍", "Blocked by"), Text("项目", "Id"), Text("内容", "What"), Text("条款", "Clause")], rows
        )
    _show_origin(comparison)
    for each in view.evidence.report.assumed if view.evidence.report else ():
        output.say(
            "!", Text("未填写，按“{1}”计：{0}", "Not stated, and taken as {1}: {0}").format(each.label, each.taken_as)
        )
    if found.is_open and view.evidence.remit.refusal:
        output.say("!", view.evidence.remit.refusal)
    for warning in dict.fromkeys([*view.warnings, *(view.proposal.warnings if view.proposal else ())]):
        output.say("!", warning)
    if view.proposal:
        output.say(view.proposal.extent)
        show_matters(Text("签署将了结", "Signing closes"), view.proposal.closes)
        output.facts((reason.text, reason.clause) for reason in view.proposal.decision.basis)
        show_standing(output.words(Text("签署之后", "Once signed")), view.proposal.standing)


def _show_origin(comparison: Comparison | None) -> None:
    if not comparison:
        return
    output.say(comparison.heading, comparison.caution)
    if comparison.differences:
        rows = ((each.label, each.old, each.new) for each in comparison.differences)
        output.table([Text("项目", "Item"), Text("原为", "Original"), Text("本船", "This vessel")], rows)


@output.command
def in_hand(login: As = None, page: Annotated[int, typer.Option(min=1)] = 1, as_json: output.AsJson = False) -> None:
    """List the office's open surveys, oldest first."""
    with session.work(login) as work:
        rows = lists.surveys_in_hand(work, page).rows
    output.records(
        [results.SurveyInHand.of(row) for row in rows],
        as_json,
        {"registration_no": words.DETAILS["registration_no"], "name": words.DETAILS["name"], "number": "#"}
        | {"kind": Text("种类", "Kind"), "stage": Text("进展", "Stage"), "booked_on": Text("安排在", "Booked for")},
    )


app.command("list")(in_hand)
app.command()(show)
for _name, _step in steps.FORMS.items():
    if issubclass(_step, steps.SurveyStep | Apply):
        app.command(_name)({"answer": answer, "assess": assess}.get(_name) or command_for(_step))
