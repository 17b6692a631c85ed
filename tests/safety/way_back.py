"""Anything lapsed or expired has a way back, which the product suggests and then accepts (2-2.4.2, 2-2.4.3)."""

from tests.safety.scene import CATEGORIES, sound_particulars

STATEMENT = "anything_lapsed_or_expired_has_a_way_back"


def find(machine):
    life = machine.life
    for rulebook in life.shown.vessel.cycles:
        if life.shown.standing(rulebook, life.today).status not in ("lapsed", "expired"):
            continue
        life.story.append(f"The way back under {rulebook}:")
        for command, form, number in _steps(machine, rulebook):
            if refusal := life.take(command, form, machine.whose_job(command, number), number):
                life.breach(STATEMENT, f"{command} was refused: {refusal}")
                return
        life.tally.ways_back += 1
        if not (standing := life.shown.standing(rulebook, life.today)).in_force:
            life.breach(STATEMENT, f"it is still {standing.status}: {standing.reasons[0].text.en}")


def _steps(machine, rulebook):
    """A sound vessel and a willing owner, who names no kind of survey."""
    yield from _ending_those_in_hand(machine)
    if rulebook in CATEGORIES and not _category(machine, rulebook):  # What is owed turns on it.
        yield "amend", {"rulebook": rulebook, "reason": "Asked for", "category": CATEGORIES[rulebook][0]}, None
    yield "apply", {"rulebook": rulebook, "documents": {"all": []}}, None
    (number,) = machine.open_surveys()
    for command in ("accept", "arrive", "start"):
        yield command, {}, number
    if _obstacles(machine, number) - {"unanswered"}:
        yield "assess", {"particulars": _particulars(machine, rulebook)}, number
    if "unconfirmed" in _obstacles(machine, number):
        yield "confirm", {"checks": ["all"], "document": "Approved plan 1"}, number
    yield "answer", {"rest": "pass"}, number
    with machine.scene(number) as scene:
        items = scene.offered("pass", "clears")
    yield "pass", {"clears": items}, number
    yield "approve", {}, number
    yield "issue", {}, number


def _ending_those_in_hand(machine):
    for number in machine.open_surveys():
        survey = machine.life.shown.vessel.surveys()[number]
        if survey.passed:
            yield "return", {"reasons": "Overtaken"}, number
        if survey.passed or survey.stage == "started":
            yield "fail", {"reasons": "Overtaken"}, number
        else:
            yield "withdraw", {}, number


def _category(machine, rulebook):
    return machine.life.shown.vessel.cycle(rulebook).facts.get("category")


def _particulars(machine, rulebook):
    sound, category = sound_particulars(rulebook), _category(machine, rulebook)
    return sound | {"vessel": sound["vessel"] | {"category": category}} if category else sound


def _obstacles(machine, number):
    with machine.scene(number) as scene:
        return {obstacle.kind for obstacle in scene.case.evidence.obstacles}
