"""`queue` and `search`."""

from typing import Annotated, Any

import typer

from shipsurvey.cli import output, session
from shipsurvey.cli.form_options import filled, with_options
from shipsurvey.cli.options import As, Office
from shipsurvey.domain import words
from shipsurvey.reading.validation import validate
from shipsurvey.services.fleet import finding, lists
from shipsurvey.services.fleet.results import Matches
from shipsurvey.services.surveys import queue as queues
from shipsurvey.text import Text

_VESSEL = [words.DETAILS["registration_no"], words.DETAILS["name"]]
_NEXT_PAGE = Text("还有更多：--page {}", "There is more: --page {}")


@output.command
@with_options(queues.Filters)
def queue(*, office: Office = None, login: As = None, as_json: output.AsJson = False, **given: Any) -> None:
    """List one person's own work, most urgent first. Without --as, it is a clerk's."""
    wanted = filled(queues.Filters, given)
    with session.work(login, snapshot=True) as work:
        found = queues.of_actor(work, wanted, office=office)
    if as_json or not found.jobs:
        output.records([job.result() for job in found.jobs], as_json, {})
        return
    headings = [Text("最迟", "By"), *_VESSEL, Text("待办", "To do"), Text("命令", "Command")]
    output.table(headings, map(_cells, found.jobs))
    if found.more:
        output.say(_NEXT_PAGE.format(wanted.page + 1))


def _cells(job: queues.Job) -> tuple[object, ...]:
    row, text = job.row, job.result().text
    if job.is_fold:
        return row.due, "", "", text, f"queue --campaign {row.campaign}"
    return row.due, row.registration_no, row.name, text, f"survey {job.step.command}"


@output.command
def search(
    query: Annotated[str, typer.Argument(metavar="TEXT", help="Part of a name or number, or an owner's phone.")],
    page: Annotated[int, typer.Option(min=1)] = 1,
    office: Office = None,
    login: As = None,
    as_json: output.AsJson = False,
) -> int:
    """Find the office's vessels and their owners."""
    wanted = validate(lists.Search, {"q": query, "page": page})
    with session.work(login, snapshot=True) as work:
        found = finding.everything(work, wanted, office)
    if as_json:
        output.emit(found)
    elif not (found.owners or found.vessels):
        output.say(Text("没有找到", "Nothing was found"))
    else:
        _show(found)
    return output.FINE if found.owners or found.vessels else output.NEGATIVE


def _show(found: Matches) -> None:
    owner = Text("所有人", "Owner")
    if found.owners:
        rows = ((f"{each.name} {each.reference}", f"{each.phone} {each.other_phones}") for each in found.owners)
        output.table([owner, Text("电话", "Phones")], rows)
    if found.vessels:
        vessels = ((each.registration_no, each.name, words.STATUSES[each.status], each.owner) for each in found.vessels)
        output.table([*_VESSEL, Text("状态", "Status"), owner], vessels)
    if found.next:
        output.say(_NEXT_PAGE.format(found.next))
