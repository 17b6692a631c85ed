"""A clerk who imports a layout, answers truly whatever is asked and nothing else, and reads the register back."""

from dataclasses import dataclass, field

from sqlalchemy import select

from shipsurvey.errors import InputError
from shipsurvey.persistence import tables
from shipsurvey.services.fleet import vessel_files
from shipsurvey.services.spreadsheets import importing
from tests.ledgers.layouts.draft import HEADINGS
from tests.ledgers.layouts.fleet import AS_OF
from tests.offices import FISHING

FLAGS = {"encoding": "--encoding", "years": "--years", "day_first": "--day-first", "mapping": "--map"}


@dataclass
class Outcome:
    questions: list[str] = field(default_factory=list)
    told: dict | None = None
    """The import's JSON, unless it ended in a refusal that the clerk could not answer."""
    register: dict[str, dict] = field(default_factory=dict)
    history: str = ""


def load(office, layout):
    """Nothing is left in the database."""
    outcome, answers = Outcome(), {}
    while True:
        with office.acting("clerk") as work, work.connection.begin_nested() as trial:
            try:
                options = importing.Options(FISHING, as_of=AS_OF, take_flagged=layout.takes_flagged, **answers)
                outcome.told = importing.run(work, layout.data, layout.name, options).result().into("en")
                _read_back(work, outcome)
                return outcome
            except InputError as question:
                outcome.questions.append(str(question))
            finally:
                trial.rollback()
        answered = answers | _answer(layout, outcome.questions[-1], answers)
        if answered == answers:
            return outcome
        answers = answered


def _answer(layout, question, so_far):
    known = layout.draft.answers | {"mapping": so_far.get("mapping", {}) | _mapping(layout, question)}
    return {option: known[option] for option, flag in FLAGS.items() if flag in question and option in known}


def _mapping(layout, question):
    """What each column that the question names really holds."""
    columns = [column for sheet in layout.sheets for _, column in sheet.columns]
    return {
        column.heading: column.key if column.key in HEADINGS else "extra"
        for column in columns
        if f'"{column.heading}"' in question
    }


def _read_back(work, outcome):
    for file in vessel_files.fleet_files(work):
        [cycle], [standing] = file.vessel.cycles.values(), file.standings(AS_OF)
        found = vars(file.details) | (vars(cycle.ledger) if cycle.ledger else {}) | {"owner": file.owner_name()}
        fields = {key: found.get(key) for key in HEADINGS}
        outcome.register[file.details.registration_no] = fields | {"in_force": standing.in_force}
    outcome.history = "\n".join(work.connection.scalars(select(tables.events.c.data)))
