"""The home office's say in a survey that another office carries out."""

from typing import ClassVar

from shipsurvey.domain import events as ev
from shipsurvey.domain.rulebooks import RULEBOOKS
from shipsurvey.domain.surveys import OPEN
from shipsurvey.errors import Refused
from shipsurvey.services.forms import Line, Name, field
from shipsurvey.services.surveys.steps.base import Case, SurveyStep
from shipsurvey.text import Text

_UNENTRUSTED = Text(
    "船籍港机构（{}）对本次检验的委托尚无记录{}", "No entrustment of this survey by the home office, {}, is recorded{}"
)
_UNRELEASED = Text(
    "变更所有人、船籍港或检验机构，须先由船籍港机构（{}）同意",
    "A change of owner, port or office needs the release of the home office, {}, first",
)


def lacks_entrustment(case: Case) -> bool:
    return _is_away(case) and not case.survey.entrustment


def lacks_release(case: Case) -> bool:
    """An office's release lapses if the vessel has meanwhile moved to another."""
    survey = case.survey
    return _is_away(case) and survey.application.changes_hands and survey.released_by != case.file.details.office_id


def _is_away(case: Case) -> bool:
    return case.survey.is_open and case.survey.application.office_id != case.file.details.office_id


def warnings(case: Case) -> list[Text]:
    home = case.work.offices[case.file.details.office_id].title
    found = []
    if lacks_entrustment(case):
        law = RULEBOOKS[case.cycle.rulebook].entrustment
        found.append(_UNENTRUSTED.format(home, Text("（{}）", " ({})").format(law) if law else ""))
    if lacks_release(case):
        found.append(_UNRELEASED.format(home))
    return found


def require_release(case: Case) -> None:
    if lacks_release(case):
        why = warnings(case)[-1].lower()
        raise Refused(why.zh, why.en, clause=case.cycle.regime.clauses.occasional)


class _ByHomeOffice(SurveyStep):
    stages: ClassVar[tuple[str, ...]] = OPEN
    cites, by_office = "application", "home"


class Entrust(_ByHomeOffice):
    """As the home office, record that another office is entrusted with this survey."""

    command, title, roles = "entrust", Text("记录委托", "Entrust the survey"), ("clerk", "issuer")

    reference: Name = field("委托书编号", "Reference of the letter of entrustment")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return lacks_entrustment(case)

    def perform(self, case: Case) -> None:
        if not _is_away(case):
            raise Refused("船籍港机构自己实施的检验无须委托", "the home office's own survey needs no entrustment")
        home = case.file.details.office_id
        case.record(ev.Consented, type="survey_entrusted", office_id=home, reference=self.reference)


class Release(_ByHomeOffice):
    """As the home office, agree to the change of owner, port or office that another office is surveying."""

    command, title, roles = "release", Text("同意变更", "Release the vessel"), ("clerk", "issuer")

    reference: Line = field("批文编号", "Reference of the letter of release", "")

    @classmethod
    def fits(cls, case: Case) -> bool:
        return lacks_release(case)

    def perform(self, case: Case) -> None:
        if not lacks_release(case):
            raise Refused("本次检验没有待同意的变更", "this survey has no change that awaits a release")
        home = case.file.details.office_id
        case.record(ev.Consented, type="vessel_released", office_id=home, reference=self.reference)
