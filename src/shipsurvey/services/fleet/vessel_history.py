"""A vessel's history in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime

from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import corrections, rulebooks, words
from shipsurvey.domain import events as ev
from shipsurvey.services.fleet import registering, results
from shipsurvey.services.fleet.vessel_files import VesselFile
from shipsurvey.services.people import names, owners
from shipsurvey.text import Text


@dataclass(frozen=True)
class Line:
    sequence: int
    event: ev.Event
    author: str
    """The login. People are shown `author_name`."""
    author_name: Text
    recorded_at: datetime | None
    detail: Text
    struck: bool
    mended: Text | None
    """What it says now, if it has been mended or worked again."""

    @property
    def title(self) -> Text:
        return words.EVENTS[self.event.type]

    def result(self) -> results.HistoryEntry:
        event = self.event
        text = Text.join([self.title, self.detail], "：", ": ") if self.detail.en else self.title
        return results.HistoryEntry.of(
            self, type=event.type, on=event.on, text=text, data=event.model_dump(mode="json")
        )


def lines(file: VesselFile, day: date | None = None) -> list[Line]:
    """In the order recorded. With a day, only what had taken effect by then."""
    file.require_home()
    entries = file.history.entries
    struck = corrections.struck_out(entries)
    standing = {entry.sequence: entry.event for entry in corrections.as_corrected(entries)}
    named = names.of_logins(file.work, (entry.author for entry in entries))

    def line(entry: ev.Recorded) -> Line:
        number, event = entry.sequence, entry.event
        mended = None if number in struck else _as_mended(file, event, standing.get(number))
        written = (entry.author, named[entry.author], entry.recorded_at)
        return Line(number, event, *written, detail(file, event), number in struck, mended)

    return [line(entry) for entry in entries if entry.event.on <= (day or date.max)]


def _as_mended(file: VesselFile, written: ev.Event, now: ev.Event | None) -> Text | None:
    if isinstance(written, ev.Correction) or now == written:
        return None
    if now is None:
        return Text("按正确的日期不能成立，不再计入", "by the right dates it cannot stand, and does not count")
    basis = [reason.text for reason in now.basis] if isinstance(now, ev.Certified) else []
    day = [Text.same(str(now.on))] if now.on != written.on else []
    return Text.join([*day, detail(file, now), *basis], "；", "; ")


def detail(file: VesselFile, event: ev.Event) -> Text:
    parts = (part if isinstance(part, Text) else Text.same(str(part)) for part in _parts(file, event) if part)
    return Text.join(parts, "，", ", ")


def _edition(file: VesselFile, edition: str) -> Text:
    listed = rulebooks.RULEBOOKS.get(edition)
    return listed.name if listed else file.work.edition(edition).regime.title


def _changes(file: VesselFile, event: ev.Amended) -> Iterator[tuple[Text, object]]:
    rulebook = file.vessel.ever_under(event.rulebook).rulebook
    for name, item in (event.details | event.facts).items():
        if name == "owner_id":
            owner = owners.row(file.work, item)
            yield Text("所有人", "Owner"), owner.name if owner else "—"
        elif name == "office_id":
            yield Text("检验机构", "Office"), file.work.offices[item].title
        elif name != "extra":
            yield registering.fact_in_words(rulebook, name, item)
    if event.edition:
        yield Text("规则版本", "Edition"), _edition(file, event.edition)


def _parts(file: VesselFile, event: ev.Event) -> tuple[object, ...]:
    paper = event.paper if isinstance(event, ev.PaperEvent) else None
    numbered = paper and Text("{} 第 {} 版", "{} version {}").format(paper.number, paper.version)
    until = Text("至 {}", "until {}")
    match event:
        case ev.Registered():
            return (event.details.name,)
        case ev.Enrolled():
            return (_edition(file, event.edition),)
        case ev.Amended():
            changes = (Text("{}：{}", "{}: {}").format(*each) for each in _changes(file, event))
            return (*changes, event.reason or words.EVENTS["ledger_read"])
        case ev.LedgerRead():
            stated = (
                Text("{}：{}", "{}: {}").format(words.CERTIFICATE_DATES[name], day)
                for name in (
                    "last_survey_on",
                    "next_anniversary",
                    "intermediate_on",
                    "extended_until",
                    "temporary_until",
                )
                if (day := getattr(event, name))
            )
            source = event.document or Text("截至 {}", "as of {}").format(event.as_of)
            special = event.special and words.CERTIFICATE_DATES["special"]
            return (source, event.expires and until.format(event.expires), special, *stated)
        case ev.Applied():
            return (words.SURVEYS[event.kind], event.occasion and words.OCCASIONS[event.occasion], event.note)
        case ev.Moved():
            return (event.place, event.note)
        case ev.Booked():
            return (event.day, event.place, event.surveyor.name)
        case ev.Answered():
            return (Text("{} 项", "{} item(s)").format(len(event.answers)),)
        case ev.Acknowledged():
            return (words.SIGNINGS[event.outcome], event.name)
        case ev.Assessed():
            return (words.OUTCOMES[event.verdict],)
        case ev.Confirmed():
            return (Text("{} 项", "{} check(s)").format(len(event.checks)), event.document)
        case ev.Copied():
            figures = (
                Text("{} {}", "{} {}").format(words.FIGURES[name], shown(x)) for name, x in event.figures.items()
            )
            return (*figures, event.document)
        case ev.Consented():
            return (file.work.offices[event.office_id].title, event.reference)
        case ev.Tied():
            return (f"#{event.ground}", Text("第 {} 号检验", "survey {}").format(event.survey), event.note)
        case ev.Waived():
            return (
                words.WAIVERS[event.kind],
                event.clause,
                event.authority,
                event.reference,
                event.reason,
                event.until and until.format(event.until),
            )
        case ev.Certified():
            return (words.SURVEYS[event.kind], numbered, until.format(event.term.valid_until))
        case ev.TemporaryIssued() | ev.Extended():
            return (numbered, until.format(event.until), getattr(event, "reason", ""))
        case ev.Reissued():
            return (numbered, event.reason)
        case ev.ConditionImposed():
            return (event.text, until.format(event.due))
        case ev.ConditionCleared():
            return (f"#{event.condition}", event.note)
        case ev.Invalidated():
            rule = file.vessel.ever_under(event.rulebook).regime.grounds.get(event.ground)
            return (rule.text if rule else Text("原规则版本所列的原因", "a ground of an earlier edition"), event.note)
        case ev.Serviced():
            return (words.OBLIGATIONS[event.kind], event.note)
        case ev.Merged():
            return (event.numbers[0], event.reason)
        case ev.Carried():
            return (event.certificate_no,)
        case ev.Deregistered():
            into = event.successor and Text("并入 {}", "merged into {}").format(event.successor.registration_no)
            imported = event.of_import and Text("撤销第 {} 号导入", "with import {}").format(event.of_import)
            return (into, imported, event.reason)
        case ev.Unenrolled():
            return (_edition(file, event.rulebook), event.reason)
        case ev.Mended():
            undone = event.undoes and Text("撤回 #{}", "undoing #{}").format(event.undoes)
            return (f"#{event.target}", undone, detail(file, event.right[event.target]), event.reason)
        case ev.Corrected() | ev.Restored():
            return (f"#{event.target}", event.reason)
    return ()
