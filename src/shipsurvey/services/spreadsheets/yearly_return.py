"""The yearly return: an office's surveys, certificates and deadlines, counted."""

from collections import Counter
from collections.abc import Iterator
from datetime import date, timedelta

from shipsurvey.domain import events as ev
from shipsurvey.domain import words
from shipsurvey.domain.rulebooks import EQUIPMENT, RULEBOOKS
from shipsurvey.domain.surveys import NEW_TERM
from shipsurvey.domain.vessels import standing_entries
from shipsurvey.ledgers.columns import HEADINGS
from shipsurvey.ledgers.writer import Sheet
from shipsurvey.persistence import history, products, vessels
from shipsurvey.persistence.selections import DealtWith
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.spreadsheets.worded import worded_sheet
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

_COUNT = Text("数量", "Count")
_TIMELINESS = {"met": Text("按时", "Met"), "missed": Text("逾期", "Missed"), "running": Text("未到期", "Still running")}


def sheets(work: Work, office_ids: list[int], year: int, lang: Lang) -> list[Sheet]:
    """Each thing counts in the year in which it happened, for the office that did it."""
    first, last = date(year, 1, 1), date(year, 12, 31)
    # A deadline can fall in the year after its survey's last step.
    dealt_with = DealtWith(office_ids, first, last, surveyed_since=first - timedelta(days=60))
    steps: Counter[tuple[str, str, str]] = Counter()
    papers: Counter[tuple[str, Text]] = Counter()
    deadlines: Counter[tuple[str, str]] = Counter()
    for batch in vessels.id_batches(work.connection, dealt_with, withdrawn_too=True):
        for past in history.load(work.connection, batch).values():
            file = VesselFile(work, past)
            if (gone := file.vessel.withdrawn) and not gone.merged_into:
                continue
            steps.update(_steps(file, office_ids, year))
            papers.update(_papers(file, office_ids, year))
            deadlines.update(_deadlines(file, office_ids, year))
    if count := products.count_certificates(work.connection, office_ids, first, last):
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
        worded_sheet(
            Text("{}年检验", "Surveys {}").format(year),
            [book, Text("检验种类", "Survey"), *(words.EVENTS[e] for e in ends)],
            by_survey,
            lang,
        ),
        worded_sheet(
            Text("{}年证书", "Certificates {}").format(year), [book, Text("文书", "Document"), _COUNT], by_paper, lang
        ),
        worded_sheet(
            Text("{}年办理时限", "Deadlines {}").format(year),
            [Text("时限", "Deadline"), *_TIMELINESS.values()],
            by_deadline,
            lang,
        ),
    ]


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
                    if item.is_missed(file.work.today):
                        yield item.kind, "missed"
                    else:
                        yield item.kind, "met" if item.met_on else "running"
