"""A regime is data: the terms, windows, grounds, documents and deadlines of one edition of a rulebook."""

from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field

from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.facts import Facts, When, meets
from shipsurvey.errors import InputError
from shipsurvey.reading.validation import Strict, nearest
from shipsurvey.text import Text

Months = Annotated[int, Field(ge=1, le=120)]
RecurringKind = Literal["bottom", "shaft", "boiler", "liferaft_service", "lifejacket_service"]
DeadlineKind = Literal["reply", "attend", "issue", "transfer"]


class _Worded(Strict):
    clause: str
    zh: str
    en: str

    @property
    def text(self) -> Text:
        return Text(self.zh, self.en)


class TermRule(Strict):
    months: Months
    when: When = {}


class Ground(_Worded):
    """A reason, recorded by the office, for which a certificate ceases to be valid."""

    final: bool = False
    full_survey: bool = False
    """Reinstatement takes the renewal's items."""


class TemporaryRule(_Worded):
    months: Months
    surveys: list[SurveyKind]
    replaces: bool = True
    """The full certificate is withdrawn, so the vessel has none once this one ends."""


class DocumentRule(_Worded):
    """A paper that goes with an application. For the surveys not named here it is handed in when needed."""

    required: list[SurveyKind] = []
    never: list[SurveyKind] = []
    required_when: When = {}


class DeadlineRule(Strict):
    kind: DeadlineKind
    surveys: list[SurveyKind]
    working_days: Annotated[int, Field(ge=1, le=250)]
    clause: str


class Recurring(Strict):
    """Something to be done again within so many months of the last time. The first rule of a kind that fits applies."""

    kind: RecurringKind
    months: Months
    clause: str
    when: When = {}
    included_in: list[SurveyKind] = []
    twice_in_months: Months | None = None
    """It is also needed twice in each term of this length."""
    lapses: bool = True
    extensions: list[list[Months]] = []
    """Each list is one allowed run of extensions."""


class Special(Strict):
    """Special periodic surveys of old ships, from an age that the office enters."""

    clause: str
    window_months: Months
    term_months: Months


class Clauses(Strict):
    """What to cite for each thing that the engine decides."""

    term: str
    annual_window: str
    renewal_window: str
    renewal_in_window: str
    renewal_early: str
    renewal_late: str
    laid_up: str
    annual_in_window: str
    annual_early: str
    annual_late: str
    expired: str
    missed: str
    condition: str
    reinstatement: str
    full_reinstatement: str
    initial: str
    occasional: str
    application: str
    acceptance: str
    survey: str
    findings: str
    review: str
    waiver: str
    intermediate: str = ""
    extension: str = ""
    temporary: str = ""
    failure: str = ""
    transfer: str = ""
    long_lapse: str = ""


class PaperForm(Strict):
    """The wording that differs from one rulebook's certificate to another's."""

    vessel_code: Text = Text("船舶识别号", "Vessel identification number")
    issuer: Text = Text("签发人", "Issuer")
    notes: list[Text] = []
    supplements: dict[str, Text] = {}
    """Sheets that may go with the certificate. The issuer ticks those that do."""


class Regime(Strict):
    rulebook: str
    edition: str = Field(pattern=r"^[a-z0-9][a-z0-9.-]{0,59}$")
    title: Text
    certificate: Text
    temporary_certificate: Text = Text("临时证书", "Temporary Certificate")
    extent: Text
    """What the product computes and what is left to the surveyor; shown to the issuer."""
    borrowed: Text | None = None
    surveys: list[SurveyKind]
    terms: list[TermRule] = Field(min_length=1)
    window_months: Annotated[int, Field(ge=1, le=5)] = 3
    application_holds: bool = False
    """An application made in time keeps the certificate in force after the window has closed."""
    early_survey_moves: tuple[Months, Months] | None = None
    """An early survey sets the next anniversary within these terms. Without it, an early survey does not count."""
    late_survey_moves: Months | None = None
    """A late survey sets the next anniversary at the end of this term. Without it, the cycle is kept."""
    laid_up_only_when_late: bool = False
    long_lapse_keeps_cycle: bool = False
    reinstatement_takes_renewal_items: bool = False
    bottom_items: list[str] = []
    """Checklist items that, once passed at an annual survey, show that the bottom was seen in this term."""
    failure_withdraws: list[SurveyKind] = []
    extension_months: Months | None = None
    extension_after_renewal_months: Months | None = None
    short_term_extends: bool = False
    notice_before_building: int | None = None
    """Working days by which an application must precede building."""
    special: Special | None = None
    default_facts: dict[str, str | bool] = {}
    required_facts: list[str] = []
    required_inputs: list[str] = []
    """Checks whose missing input no document can stand in for."""
    paper: PaperForm = Field(default_factory=PaperForm)
    clauses: Clauses
    grounds: dict[str, Ground]
    temporary: dict[str, TemporaryRule] = {}
    documents: dict[str, DocumentRule] = {}
    deadlines: list[DeadlineRule] = []
    recurring: list[Recurring] = []
    implements: list[str] = []
    """Further clauses that the lifecycle carries out, for the list of coverage."""

    def term_months(self, facts: Facts) -> int:
        for rule in self.terms[:-1]:
            if meets(rule.when, facts):
                return rule.months
        return self.terms[-1].months

    @cached_property
    def deciding_facts(self) -> list[str]:
        """Those that must be known before anything is signed, whatever is assumed of them until then."""
        return list(dict.fromkeys([*self.required_facts, *(name for rule in self.terms for name in rule.when)]))

    def recurring_for(self, facts: Facts) -> dict[str, Recurring]:
        return {rule.kind: rule for rule in reversed(self.recurring) if meets(rule.when, facts)}

    def ground(self, name: str) -> Ground:
        if name not in self.grounds:
            raise unknown("ground", name, list(self.grounds))
        return self.grounds[name]

    def citations(self) -> set[str]:
        rules = (*self.grounds.values(), *self.temporary.values(), *self.documents.values())
        cited = {rule.clause for rule in rules} | {rule.clause for rule in self.deadlines}
        cited |= {rule.clause for rule in self.recurring} | set(self.clauses.model_dump().values())
        return (cited | set(self.implements)) - {""}


def unknown(field: str | Text, name: str, known: list[str]) -> InputError:
    """`field` is its name in the form that is being handled, or else its words."""
    named = Text.same(field) if isinstance(field, str) else field
    if not known:
        return InputError(f"{named.zh}：现在没有可选的项目", f"{named.en}: there is none to choose from now")
    hint = nearest(name, known)
    return InputError(
        f"{named.zh}：“{name}”不是 {'、'.join(known)} 之一{hint.zh}",
        f"{named.en}: {name!r} is not one of {', '.join(known)}{hint.en}",
    )
