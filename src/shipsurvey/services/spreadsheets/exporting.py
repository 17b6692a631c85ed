"""The register, the due list and the yearly return, as spreadsheets."""

from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta
from itertools import islice
from typing import BinaryIO, Literal

from sqlalchemy import ColumnElement, select

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.cycle import Cycle
from shipsurvey.domain.rulebooks import EQUIPMENT, RULEBOOKS
from shipsurvey.domain.standing import Standing
from shipsurvey.domain.surveys import NEW_TERM
from shipsurvey.domain.vessels import standing_entries
from shipsurvey.ledgers import writer
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.writer import Format, Sheet
from shipsurvey.persistence import history, queries
from shipsurvey.persistence import tables as t
from shipsurvey.services.actors import STAFF
from shipsurvey.services.fleet import lists, vessel_files
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import offices, owners
from shipsurvey.services.spreadsheets.ledger_dates import stated
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

What = Literal["register", "due", "return", "template"]
DUE_WITHIN_DAYS = 365
_COLUMNS = tuple(HEADINGS)
_COUNT = Text("数量", "Count")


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
        sheets = [_register(work, t.vessels.c.office_id.in_(office_ids), lang)]
    else:
        sheets = (
            [_due(work, office, lang)] if what == "due" else _return(work, office_ids, year or work.today.year, lang)
        )
    writer.write_table(kind, sheets, out)


def _sheet(title: Text, headings: list[Text], rows: Iterator[tuple[object, ...]], lang: Lang) -> Sheet:
    worded = ([cell.into(lang) if isinstance(cell, Text) else cell for cell in row] for row in rows)
    return Sheet(title.into(lang), [heading.into(lang) for heading in headings], worded)


def _register(work: Work, where: ColumnElement[bool], lang: Lang) -> Sheet:
    # The headings come first, and any vessel may have brought a column of its own.
    extras = list(dict.fromkeys(name for file in vessel_files.fleet_files(work, where) for name in file.details.extra))

    def rows() -> Iterator[tuple[object, ...]]:
        fleet_files = vessel_files.fleet_files(work, where)
        while batch := list(islice(fleet_files, 1000)):
            names = owners.names_of(work, (file.details.owner_id for file in batch))
            for file in batch:
                for cycle, standing in zip(file.vessel.cycles.values(), file.standings(), strict=True):
                    cells = vars(file.details) | {"owner": names.get(file.details.owner_id)} | _cells(cycle, standing)
                    yield (*map(cells.get, _COLUMNS), *map(file.details.extra.get, extras))

    headings = [*(HEADINGS[name] for name in _COLUMNS), *map(Text.same, extras)]
    return _sheet(Text("船舶台账", "Register"), headings, rows(), lang)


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
    return _sheet(Text("到期清单", "Due"), headings, rows, lang)


def _return(work: Work, office_ids: list[int], year: int, lang: Lang) -> list[Sheet]:
    """Each thing counts in the year in which it happened, for the office that did it."""
    first, last = date(year, 1, 1), date(year, 12, 31)
    # A deadline can fall in the year after its survey's last step.
    surveyed = select(t.surveys.c.vessel_id).where(
        t.surveys.c.office_id.in_(office_ids),
        t.surveys.c.applied_on <= last,
        t.surveys.c.last_day >= first - timedelta(days=60),
    )
    papered = select(t.papers.c.vessel_id).where(
        t.papers.c.office_id.in_(office_ids), t.papers.c.issued_on.between(first, last)
    )
    steps: Counter[tuple[str, str, str]] = Counter()
    papers: Counter[tuple[str, Text]] = Counter()
    deadlines: Counter[tuple[str, str]] = Counter()
    for batch in history.id_batches(work.connection, t.vessels.c.id.in_(surveyed.union(papered))):
        for past in history.load(work.connection, batch).values():
            file = VesselFile(work, past)
            steps.update(_steps(file, office_ids, year))
            papers.update(_papers(file, office_ids, year))
            deadlines.update(_deadlines(file, office_ids, year))
    if count := queries.product_papers(work.connection, office_ids, first, last):
        papers[EQUIPMENT.id, Text("产品证书", "Product certificates")] = count

    ends = ("survey_applied", "survey_refused", "survey_withdrawn", "survey_failed", "certified")
    kinds = sorted({key[:2] for key in steps})
    by_survey = ((RULEBOOKS[b].name, words.SURVEYS[k], *(steps[b, k, end] for end in ends)) for b, k in kinds)
    by_paper = (
        (RULEBOOKS[b].name, what, n) for (b, what), n in sorted(papers.items(), key=lambda p: (p[0][0], p[0][1].en))
    )
    by_deadline = ((name, *(deadlines[kind, end] for end in _TIMELINESS)) for kind, name in words.DEADLINES.items())
    book = HEADINGS["rulebook"]
    return [
        _sheet(
            Text("{}年检验", "Surveys {}").format(year),
            [book, Text("检验种类", "Survey"), *(words.EVENTS[e] for e in ends)],
            by_survey,
            lang,
        ),
        _sheet(
            Text("{}年证书", "Certificates {}").format(year), [book, Text("文书", "Document"), _COUNT], by_paper, lang
        ),
        _sheet(
            Text("{}年办理时限", "Deadlines {}").format(year),
            [Text("时限", "Deadline"), *_TIMELINESS.values()],
            by_deadline,
            lang,
        ),
    ]


_TIMELINESS = {"met": Text("按时", "Met"), "missed": Text("逾期", "Missed"), "running": Text("未到期", "Still running")}


def _steps(file: VesselFile, office_ids: list[int], year: int) -> Iterator[tuple[str, str, str]]:
    for survey in file.vessel.surveys().values():
        if survey.application.office_id in office_ids:
            yield from ((step.rulebook, survey.kind, step.type) for step in survey.steps if step.on.year == year)


def _papers(file: VesselFile, office_ids: list[int], year: int) -> Iterator[tuple[str, Text]]:
    for event in (entry.event for entry in standing_entries(file.history.entries)):
        if (
            isinstance(event, ev.PaperEvent)
            and event.paper
            and event.paper.office_id in office_ids
            and event.on.year == year
        ):
            if isinstance(event, ev.Certified):
                new = event.counts_as in NEW_TERM
                yield event.rulebook, Text("签发全期证书", "Full certificates") if new else Text("签署", "Endorsements")
            else:
                yield event.rulebook, words.EVENTS[event.type]


def _deadlines(file: VesselFile, office_ids: list[int], year: int) -> Iterator[tuple[str, str]]:
    for cycle in file.vessel.cycles.values():
        for survey in (each for each in cycle.surveys.values() if each.application.office_id in office_ids):
            for item in survey.deadlines(cycle.regime, file.work.calendar(survey.application.office_id)):
                if item.due.year == year:
                    late = (item.met_on or file.work.today) > item.due
                    yield item.kind, "missed" if late else "met" if item.met_on else "running"
