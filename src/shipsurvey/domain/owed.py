"""What a vessel owes on a day, and since when. The application, the gate, the dating and the standing all ask here."""

from datetime import date
from functools import cached_property

from shipsurvey.domain import events as ev
from shipsurvey.domain import matters, obligations, occasions
from shipsurvey.domain.checklists import SurveyKind
from shipsurvey.domain.cycle import FROM_LEDGER, Cycle
from shipsurvey.domain.dates import add_months, term_end
from shipsurvey.domain.matters import BY_THE_CALENDAR, Matter
from shipsurvey.domain.obligations import Obligation
from shipsurvey.domain.surveys import PERIODIC, RENEWING


class Owed:
    def __init__(self, cycle: Cycle, day: date, dated: list[Obligation] | None = None) -> None:
        """`dated` saves working out the owner's obligations again."""
        self.cycle, self.day = cycle, day
        self.dated = list(obligations.of_owner(cycle)) if dated is None else dated
        self.matters = matters.open_on(cycle, day, self.dated)
        self.lapses = [matter for matter in self.matters if matter.lapses_by(day)]
        """Each of these is enough to put the full certificate out of force. The earliest is first."""
        self.lapses.sort(key=lambda matter: matter.lapses_from or day)

    @property
    def since(self) -> date | None:
        """The day on which the certificate ceased to be in force."""
        return self.lapses[0].lapses_from if self.lapses else None

    @property
    def lapsed_too_long(self) -> bool:
        """For more than a term, where the rules then want an initial survey."""
        regime, term = self.cycle.regime, self.cycle.term
        if not (regime.clauses.long_lapse and term and self.since):
            return False
        months = regime.special.term_months if term.special and regime.special else regime.term_months(self.cycle.facts)
        return self.day > term_end(self.since, months)

    @property
    def expired_for_a_term(self) -> bool:
        """A term that followed on from the old one would be over already."""
        term = self.cycle.term
        return bool(term and self.day > add_months(term.expires, self.cycle.regime.term_months(self.cycle.facts)))

    @cached_property
    def survey(self) -> SurveyKind:
        """The one to apply for next."""
        term = self.cycle.term
        if term is None or self.lapsed_too_long or self.expired_for_a_term:
            return "initial"
        kind = term.renewal.kind if self.day > term.valid_until else term.next_window.kind
        return "occasional" if self.needs_reinstating(kind) else kind

    def needs_reinstating(self, kind: SurveyKind) -> bool:
        """Whether a lapse stands that a survey of this kind cannot be applied for to end."""
        term = self.cycle.term
        # After a failed annual survey the owner may simply try again, for as long as no window has been missed.
        allowed = {occasions.FAILED_SURVEY} if kind in (*PERIODIC, *RENEWING) else set()
        if kind == "special" and term and term.special:
            # Its window runs on past the expiry.
            allowed |= {"expired"} if self.day <= add_months(term.expires, self.cycle.regime.window_months) else set()
        return any(matter.code not in allowed for matter in self.lapses)

    # ---- What a survey is for

    def is_for(self, application: ev.Applied, matter: Matter) -> bool:
        own = matter.survey == application.survey
        if occasions.is_general(application):
            return own or self._general_is_for(application, matter)
        if matter.kind == "temporary" and matter.lapses_by(self.day):
            return application.kind in RENEWING  # It has expired, as a full certificate would.
        if matter.kind == "waiver" and matter.lapses_by(self.day) and application.kind in PERIODIC:
            return False  # Even its own: a certificate that has lapsed takes a survey that reinstates it.
        if application.kind == "occasional":
            return own or (occasions.names(application, matter.occasion) and matter.since <= application.on)
        if application.kind in (*PERIODIC, *RENEWING):
            return own or self._periodic_is_for(application, matter)
        return own or (matter.kind == "deficiency" and self._arose_at(matter) == application.kind)

    def _general_is_for(self, application: ev.Applied, matter: Matter) -> bool:
        if matter.kind == "deficiency":
            return True
        if matter.kind in ("ground", "temporary"):
            return matter.since <= application.on
        # One that is to reinstate a certificate also takes in whatever falls due while it is out of force.
        reinstates = any(each.lapses_by(application.on) for each in self.lapses)
        return matter.lapses_by(self.day if reinstates else application.on)

    def _periodic_is_for(self, application: ev.Applied, matter: Matter) -> bool:
        term, renews = self.cycle.term, application.kind in RENEWING
        match matter.kind:
            case "deficiency":
                return True
            case "ground":
                return matter.subject == occasions.FAILED_SURVEY and matter.since <= application.on
            case "temporary":
                return renews or self._arose_at(matter) != "occasional"
            case "waiver":
                return not matter.lapses_by(self.day)
            case "expiry" | "recurring":
                # A renewal may be completed after the expiry, and then takes in what has fallen due since.
                return bool(renews and term and matter.since > term.valid_until)
        return False

    def _arose_at(self, matter: Matter) -> str | None:
        return self.cycle.surveys[matter.survey].kind if matter.survey else None

    # ---- Temporary certificates

    @property
    def temporaries(self) -> list[Matter]:
        """Those that run today and that nothing has voided, the longest first."""
        if not (running := [matter for matter in self.matters if matter.code == "temporary"]):
            return []
        sound = [each for each in running if all(self._stands_in_for(each, matter) for matter in self.lapses)]
        return sorted(sound, key=self.last_day_of, reverse=True)

    def last_day_of(self, temporary: Matter) -> date:
        """Its own, or that of another one which it does not stand in for."""
        others = (each for each in self.matters if each.kind == "temporary" and each.lapses_from)
        ending = (temporary, *(each for each in others if not self._stands_in_for(temporary, each)))
        return min(each.until for each in ending if each.until)

    def _stands_in_for(self, temporary: Matter, matter: Matter) -> bool:
        """It stands in for what its own survey had examined, and for days that pass under it."""
        if matter.kind in BY_THE_CALENDAR and (temporary.subject == FROM_LEDGER or matter.since > temporary.since):
            return True
        if matter.kind != "temporary" and (temporary.subject == FROM_LEDGER or not matter.lapses_by(temporary.since)):
            return False
        if (matter.entry or 0) > (temporary.entry or 0):
            return False  # It was entered afterwards, whatever its day.
        if temporary.survey in (None, matter.survey):
            return True
        application = self.cycle.surveys[temporary.survey or 0].application
        # An annual survey can end another temporary certificate only while that one runs.
        return self.is_for(application, matter) and not (matter.kind == "temporary" and application.kind in PERIODIC)
