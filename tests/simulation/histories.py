"""Random histories for `plan`, drawn towards the days on which a rule turns."""

from datetime import date

from shipsurvey.domain.whatif import plan
from tests.simulation.model import CLASS, COASTAL, DAY, FISHING, FLOATING, Ship, months_after, term_end

KINDS = (
    *[(FISHING, None)] * 4,
    *((COASTAL, None), (COASTAL, "cargo"), (COASTAL, "passenger")),
    *((FLOATING, "work"), (FLOATING, "special"), (FLOATING, "service")),
    (CLASS, None),
)


def between(dice, first, last):
    return dice.choice([first, last, first + DAY * dice.randint(0, (last - first).days)])


def awkward_day(dice):
    """Often the end of a month, or next to 29 February."""
    month = date(dice.randint(2015, 2025), dice.choice([3, 6, 9, 12, dice.randint(1, 12)]), 1)
    return month + DAY * dice.choice([-2, -1, 0, 0, dice.randint(1, 27)])


def turning_days(ship, since):
    """Each day on which the model's answer may change, with its neighbours."""
    ends = [ship.expiry, ship.extended_to, ship.temporary_to, ship.bottom_due, *ship.conditions]
    ends += [*(ship.next_survey(since) or ())[1:], *(day for window in ship.windows[1:2] for day in window)]
    return sorted({since, *(day for end in ends if end for day in (end - DAY, end, end + DAY) if day > since)})


def history(dice, ship):
    """Each event is to be given to `ship` before the next is drawn."""
    today = awkward_day(dice)
    if ship.fishing and dice.random() < 0.05:
        yield _temporary(dice, today)
        today += DAY * dice.randint(0, 120)
    yield _passed(dice, ship, today, "initial")
    for _ in range(dice.randint(0, 14)):
        _, opens, closes = ship.next_survey(today)
        early, late = opens - DAY * dice.randint(1, 170), closes + DAY * dice.choice([1, dice.randint(1, 700)])
        timely = [between(dice, opens, closes)] * 5
        today = max(today, dice.choice([*timely, early, late, dice.choice(turning_days(ship, today))]))
        if ship.scrapped:
            return
        yield _event(dice, ship, today)


def _event(dice, ship, on):
    status, (kind, _, closes), luck = ship.status(on), ship.next_survey(on), dice.random()
    if luck < 0.04:
        ground = dice.choice(["casualty", "casualty", "unauthorised_alteration", "major_damage", "scrapped"])
        return {"type": "invalidated", "on": on, "ground": ground}
    if luck < 0.08:
        return {"type": "condition_imposed", "on": on, "due": on + DAY * dice.randint(0, 200)}
    if luck < 0.18:
        return {"type": "survey_applied", "on": on, "survey": dice.choice([kind, kind, kind, "occasional"])}
    if luck < 0.24 and ship.fishing and on <= (ship.temporary_to or on):
        return _temporary(dice, on)
    if luck < 0.25 or (luck < 0.36 and ship.docks):
        return _passed(dice, ship, on, "bottom")
    if luck < 0.6 and not ship.fishing and kind == "renewal" and status == "due" and not ship.extended_to:
        return {"type": "extended", "on": on, "until": between(dice, closes + DAY, months_after(closes, 3))}
    if on > months_after(ship.expiry, ship.months):
        return _passed(dice, ship, on, "initial")
    kinds = [kind] * 12 + ["renewal", "occasional"] + ["occasional"] * 12 * (status in ("lapsed", "expired"))
    kinds += ["annual"] * (status == "expired")
    if ship.months == 60 and not ship.fishing and ship.windows:
        kinds += ["annual", "intermediate", "intermediate"]
    return _passed(dice, ship, on, dice.choice(kinds))


def _temporary(dice, on):
    return {"type": "temporary_certificate_issued", "on": on, "until": between(dice, on, term_end(on, 3))}


def _passed(dice, ship, on, survey):
    event = {"type": "survey_passed", "on": on, "survey": survey}
    expired = ship.has_expired(on)
    if survey in ("initial", "renewal") or (expired and survey == "occasional"):
        if survey != "initial" and dice.random() < (0.3 if expired else 0.05):
            event["laid_up"] = True
        if dice.random() < 0.15:
            _, longest = ship.longest_term(on, survey, event.get("laid_up", False))
            event["valid_until"] = max(on, between(dice, months_after(longest, -dice.randint(0, 20)), longest))
    early = survey in ("annual", "intermediate") and ship.windows and on < ship.windows[0][0]
    early = early and (survey, ship.next_survey(on)[0]) != ("annual", "intermediate")
    if early and ship.rulebook != COASTAL and dice.random() < 0.5:
        event["next_anniversary"] = between(dice, term_end(on, 12), term_end(on, 15))
    return event


def as_the_model_says(standing):
    window = standing.next_survey
    found = window and (window.kind, window.opens, window.closes)
    return {"status": standing.status, "valid_until": standing.valid_until, "next_survey": found}


def planned(ship, events, day):
    vessel = {"category": ship.category} if ship.category else {}
    return as_the_model_says(plan({"rulebook": ship.rulebook, "vessel": vessel, "on": day, "events": events}))


def questions(dice):
    """For one history: the model, the events so far, and a day to ask about."""
    ship, events = Ship(*dice.choice(KINDS)), []
    for event in history(dice, ship):
        ship.take(event)
        events.append(event)
        days = turning_days(ship, event["on"])
        for day in (days[0], *dice.sample(days, min(3, len(days)))):
            yield ship, events, day
