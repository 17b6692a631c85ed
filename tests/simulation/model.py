"""A second reading of the four regimes, from the rules and their notes. It shares no code with the product."""

from calendar import monthrange
from datetime import date, timedelta

FISHING, COASTAL, FLOATING, CLASS = (
    "inland-fishing-2017",
    "coastal-load-lines-2020",
    "inland-floating-2024",
    "kr-hull-equipment-2012",
)
DAY = timedelta(days=1)


def months_after(day, months):
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def term_end(first_day, months):
    return months_after(first_day - DAY, months)


def window(anniversary):
    return months_after(anniversary, -3), months_after(anniversary, 3)


class Ship:
    """Takes events as `plan` does, in order, and answers for any day from the last of them on."""

    def __init__(self, rulebook, category=None):
        self.rulebook, self.category, self.fishing = rulebook, category, rulebook == FISHING
        self.months = 24 if category in ("passenger", "service") else 60
        self.docks = rulebook in (COASTAL, FLOATING)
        self.expiry = self.extended_to = self.temporary_from = self.temporary_to = self.bottom_due = None
        self.windows, self.conditions, self.applications = [], [], []
        self.anniversaries_met, self.owes_intermediate, self.last_window_closes = 0, False, None
        self.ground = self.scrapped = self.temporary_void = False

    @property
    def valid_until(self):
        return self.temporary_to or self.extended_to or self.expiry

    def standing(self, day):
        following = None if self.scrapped else self.next_survey(day)
        return {"status": self.status(day), "valid_until": self.valid_until, "next_survey": following}

    def status(self, day):
        if self.scrapped:
            return "cancelled"
        if not self.valid_until:
            return "uncertified"
        if day > self.valid_until:
            return "expired"
        if self.temporary_to:
            if not (self.temporary_void or any(self.temporary_from <= due < day for due in self.conditions)):
                return "temporary"
            return "expired" if self.has_expired(day) else "lapsed"
        if self.ground or self._missed(day) or any(due and due < day for due in (self.bottom_due, *self.conditions)):
            return "lapsed"
        _, opens, closes = self.next_survey(day)
        return "overdue" if day > closes else "due" if day >= opens else "valid"

    def has_expired(self, day):
        """The full certificate, whatever a temporary one allows."""
        return bool(self.expiry) and day > (self.extended_to or self.expiry)

    def next_survey(self, day):
        if not self.expiry:
            return None
        if not self.windows or self.has_expired(day):
            return "renewal", months_after(self.expiry, -3), self.extended_to or self.expiry
        return "intermediate" if self.owes_intermediate and self.anniversaries_met == 2 else "annual", *self.windows[0]

    def reminders(self, day):
        """What is still to come: its subject, its last day, and the day on which each stage of reminding begins."""
        if self.status(day) == "expired":
            return
        items = [self.next_survey(day), ("bottom", None, self.bottom_due), ("temporary", None, self.temporary_to)]
        items += [("condition", None, due) for due in self.conditions]
        if self.windows and self._held(*self.windows[0]):  # The one after it is owed all the same.
            following = [("annual", *window) for window in self.windows if not self._held(*window)]
            items.append(following[0] if following else ("renewal", months_after(self.expiry, -3), self.expiry))
        for subject, opens, due in items:
            if due and day <= due:
                stages = {due - DAY * n: f"days_{n}" for n in ((30, 7) if subject == "temporary" else (90, 30, 7))}
                yield subject, due, stages | ({opens: "window_opens"} if opens else {})

    def _held(self, opens, closes):
        """Each window needs an application of its own, made while it was open."""
        return self.fishing and any(opens <= on <= closes for on in self.applications)

    def _missed(self, day):
        return any(closes < day and not self._held(opens, closes) for opens, closes in self.windows)

    def take(self, event):
        getattr(self, event["type"])(**{name: item for name, item in event.items() if name != "type"})

    def survey_applied(self, on, survey):
        if survey != "occasional":
            self.applications.append(on)

    def survey_withdrawn(self, on):
        self.applications = []

    def temporary_certificate_issued(self, on, until):
        self.temporary_from, self.temporary_to, self.temporary_void = on, until, False

    def extended(self, on, until):
        self.extended_to = until

    def condition_imposed(self, on, due):
        self.conditions.append(due)

    def condition_cleared(self, on, due):
        self.conditions.remove(due)

    def invalidated(self, on, ground):
        self.scrapped |= ground == "scrapped"
        self.ground = self.temporary_void = True

    def survey_passed(self, on, survey, valid_until=None, next_anniversary=None, laid_up=False):
        periodic = survey in ("annual", "intermediate")
        if survey == "bottom":
            self._dock(on)
            return
        if periodic and self.has_expired(on):
            return
        if survey in ("initial", "renewal") or self.has_expired(on):
            self._new_term(on, survey, valid_until, laid_up)
        elif periodic or self._missed(on) or (self.windows and on > max(self.temporary_to or on, self.windows[0][1])):
            self._periodic(on, survey, next_anniversary)
        if survey == "occasional" and self.bottom_due and self.bottom_due < on:
            self._dock(on)
        if survey in ("initial", "occasional"):
            # Only these are for a ground or for an item that has run out. One that has time to run stays.
            self.ground, self.conditions = False, [due for due in self.conditions if on <= due]
        if not (periodic and self.temporary_to and self.temporary_to < on):
            self.temporary_to = None

    def longest_term(self, on, survey, laid_up):
        """Its first and last day."""
        old = self.expiry
        if survey == "initial":
            if not (self.rulebook == COASTAL and old and on > months_after(old, self.months)):
                return on, term_end(on, self.months)
            # Coastal 2.2.2(9): the old cycle runs on.
            months = next(n for n in range(0, 1200, self.months) if months_after(old, n + self.months) >= on)
            return months_after(old, months) + DAY, months_after(old, months + self.months)
        if on < months_after(old, -3) or (laid_up and (on > old or not self.fishing)):
            return on, term_end(on, self.months)
        return old + DAY, months_after(old, self.months)

    def _new_term(self, on, survey, valid_until, laid_up):
        moves = self.fishing and survey != "initial" and on > self.expiry
        starts, longest = self.longest_term(on, survey, laid_up)
        self.expiry, self.extended_to, self.applications = valid_until or longest, None, []
        if moves:
            self._move(term_end(on, 12))
        else:
            every = self._needed((months_after(self.expiry, 12 * years) for years in range(-5, 0)), starts)
            self.windows = [(opens, closes) for opens, closes in every if opens > on]
            self.anniversaries_met = met = len(every) - len(self.windows)
            self.last_window_closes = every[met - 1][1] if met else None
            self.owes_intermediate = not self.fishing and met < 3 <= len(every)
        self._dock(on)

    def _periodic(self, on, survey, next_anniversary):
        self.applications = []
        if not self.windows:
            return
        opens, closes = self.windows[0]
        third_is_owed = self.owes_intermediate and self.anniversaries_met == 2
        if third_is_owed and survey == "annual":
            return
        if third_is_owed and on <= (self.last_window_closes or date.min) and not next_anniversary:
            self.owes_intermediate = False  # After the annual, but still in the second anniversary's window.
            return
        if on < opens and self.rulebook == COASTAL:
            return
        if on < opens or (on > closes and self.fishing):
            met = 1
            self._move(anniversary := next_anniversary or term_end(on, 12))
            self.last_window_closes = window(months_after(anniversary, -12))[1]
        else:
            met = sum(opens <= on for opens, _ in self.windows)
            if survey == "annual" and self.owes_intermediate:
                met = min(met, 2 - self.anniversaries_met)
            self.last_window_closes, self.windows = self.windows[met - 1][1], self.windows[met:]
        self.anniversaries_met += met
        if self.anniversaries_met >= (2 if survey == "intermediate" else 3):
            self.owes_intermediate = False

    def _move(self, anniversary):
        self.windows = self._needed((months_after(anniversary, 12 * years) for years in range(6)), date.min)

    def _needed(self, anniversaries, after):
        return [
            (opens, closes) for opens, closes in map(window, anniversaries) if after < opens and closes < self.expiry
        ]

    def _dock(self, on):
        self.bottom_due = term_end(on, 36) if self.docks else None
