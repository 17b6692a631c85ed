"""The register, the due list and the yearly return, as spreadsheets."""

from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO, Literal

from shipsurvey.domain import words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.standing import Standing
from shipsurvey.ledgers import writer
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.writer import Format, Sheet
from shipsurvey.persistence.selections import OfOffices, Selection
from shipsurvey.reading import personal
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.people import contacts, offices
from shipsurvey.services.spreadsheets import owner_rows, privacy, yearly_return
from shipsurvey.services.spreadsheets.ledger_dates import stated
from shipsurvey.services.spreadsheets.worded import worded_sheet
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

What = Literal["register", "due", "return", "template"]
DUE_WITHIN_DAYS = 365
_COLUMNS = tuple(HEADINGS)


def write(
    work: Work,
    what: What,
    kind: Format,
    lang: Lang,
    out: BinaryIO,
    *,
    year: int | None = None,
    office: str | None = None,
) -> None:
    work.actor.require(*STAFF)
    if what == "template":
        out.write(writer.template(kind, lang))
        return
    office_ids = offices.scope(work, office)
    if what == "register":
        sheets = [_register(work, OfOffices(office_ids), lang)]
    elif what == "due":
        sheets = [_due(work, office, lang)]
    else:
        sheets = yearly_return.sheets(work, office_ids, year or work.today.year, lang)
    writer.write_table(kind, sheets, out)


def _register(work: Work, fleet: Selection, lang: Lang) -> Sheet:
    # The headings come first, and any vessel may have brought a column of its own.
    kept = dict.fromkeys(name for file in vessel_files.fleet_files(work, fleet) for name in file.details.extra)
    extras = [name for name in kept if not personal.is_personal_heading(name)]

    def rows() -> Iterator[tuple[object, ...]]:
        fleet_files = vessel_files.fleet_files(work, fleet)
        while batch := list(islice(fleet_files, 1000)):
            known = contacts.known(work, {file.details.owner_id for file in batch if file.details.owner_id})
            for file in batch:
                owner = owner_rows.exported(known.get(file.details.owner_id or 0), file.id)
                extra = privacy.without_personal(file.details.extra)
                for cycle, standing in zip(file.vessel.cycles.values(), file.standings(), strict=True):
                    cells = vars(file.details) | owner | _cells(cycle, standing)
                    yield (*map(cells.get, _COLUMNS), *map(extra.get, extras))

    headings = [*(HEADINGS[name] for name in _COLUMNS), *map(Text.same, extras)]
    return worded_sheet(Text("船舶台账", "Register"), headings, rows(), lang)


def _cells(cycle: Cycle, standing: Standing) -> dict[str, object]:
    cells = stated(cycle) | {name: cycle.own_facts.get(name) for name in ("category", "area")}
    cells |= {"rulebook": cycle.regime.edition, "status": words.STATUSES[standing.status]}
    cells["last_survey_kind"] = words.SURVEYS.get(str(cells["last_survey_kind"]))
    cells["special"] = cells["special"] and Text("是", "yes")
    if window := standing.next_survey:
        cells |= {
            "next_survey": words.SURVEYS[window.kind],
            "window_opens": window.opens,
            "window_closes": window.closes,
        }
    return cells


def _due(work: Work, office: str | None, lang: Lang) -> Sheet:
    headings = [Text("最迟", "Due"), HEADINGS["window_opens"], Text("事项", "What"), Text("条款", "Clause")]
    headings += [HEADINGS["registration_no"], HEADINGS["name"], HEADINGS["home_port"], HEADINGS["rulebook"]]
    rows = (
        (
            row.due,
            row.opens,
            lists.due_text(row),
            row.clause,
            row.registration_no,
            row.name,
            row.home_port,
            row.rulebook,
        )
        for row in lists.due(work, DUE_WITHIN_DAYS, office=office)
    )
    return worded_sheet(Text("到期清单", "Due"), headings, rows, lang)
