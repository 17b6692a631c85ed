"""A clerk who imports a layout, answers truly whatever is asked and nothing else, and reads the register back."""

import re
from dataclasses import dataclass, field, replace

from sqlalchemy import select

from shipsurvey.errors import InputError
from shipsurvey.ledgers.reader import WhichColumn
from shipsurvey.persistence import tables
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.spreadsheets import importing
from tests.ledgers.layouts.draft import HEADINGS
from tests.ledgers.layouts.fleet import AS_OF
from tests.offices import FISHING

ASKS_FOR = {"encoding": "--encoding", "years": "--years", "day_first": "day-first"}
UNKNOWN = re.compile("unknown columns, kept with each vessel: (.*)")


@dataclass
class Outcome:
    questions: list[str] = field(default_factory=list)
    refusal: str = ""
    """One that the clerk could not answer."""
    told: dict | None = None
    """The import's JSON."""
    register: dict[str, dict] = field(default_factory=dict)
    history: str = ""


def load(office, layout):
    """Tries again for as long as the import says something that the clerk can answer."""
    answers, questions = {}, []
    while True:
        try:
            outcome = _try(office, layout, answers)
            said = "\n".join(note["reason"] for note in (*outcome.told["rejected"], *outcome.told["warnings"]))
            answered = answers | _options_named(layout, said) | _columns_left_unread(layout, said, answers)
        except InputError as question:
            outcome, said = Outcome(refusal=str(question)), str(question)
            answered = answers | _answer(layout, question, answers)
        if answered == answers:
            return replace(outcome, questions=questions)
        answers = answered
        questions.append(said)


def _try(office, layout, answers):
    """Leaves nothing in the database."""
    options = importing.Options(FISHING, as_of=AS_OF, take_flagged=layout.takes_flagged, **answers)
    with office.acting("clerk") as work, work.connection.begin_nested() as trial:
        outcome = Outcome(told=importing.run(work, layout.data, layout.name, options).result().into("en"))
        _read_back(work, outcome)
        trial.rollback()
    return outcome


def _answer(layout, question, so_far):
    if isinstance(question, WhichColumn):
        return _mapped(so_far, question.answer(_true_column(layout, question)))
    return _options_named(layout, str(question))


def _options_named(layout, said):
    known = layout.draft.answers
    return {option: known[option] for option, word in ASKS_FOR.items() if word in said and option in known}


def _true_column(layout, question):
    """Known by its sample, since several may have one heading."""
    rows = layout.draft.rows if question.field in layout.draft.given else []
    ours = {str(row.cells.get(question.field)) for row in rows}
    return next((each.heading for each in question.candidates if each.sample in ours), None)


def _columns_left_unread(layout, warnings, so_far):
    """The preview lists the columns that it does not know, and the clerk sees one of the register's among them."""
    columns = [("".join(each.heading.split()), each.key) for table in layout.draft.tables for each in table.columns]
    listed = {"".join(heading.split()) for found in UNKNOWN.findall(warnings) for heading in found.split(", ")}
    listed -= {heading for heading, key in columns if key not in HEADINGS}
    return _mapped(so_far, {heading: key for heading, key in columns if heading in listed})


def _mapped(so_far, mapping):
    return {"mapping": so_far.get("mapping", {}) | mapping} if mapping else {}


def _read_back(work, outcome):
    for file in vessel_files.fleet_files(work):
        [cycle], [standing] = file.vessel.cycles.values(), file.standings(AS_OF)
        found = vars(file.details) | (vars(cycle.ledger) if cycle.ledger else {}) | {"owner": file.owner_name()}
        fields = {key: found.get(key) for key in HEADINGS}
        outcome.register[file.details.registration_no] = fields | {"in_force": standing.in_force}
    outcome.history = "\n".join(work.connection.scalars(select(tables.events.c.data)))
