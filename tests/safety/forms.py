"""How each field of each step is drawn: as a value, or by a function of the scene. None leaves it out."""

from datetime import timedelta

from tests.offices import PNG
from tests.safety.product import STEPS
from tests.safety.scene import AREAS, CATEGORIES, EXAMPLES, TYPES, sound_particulars

OCCASIONS = ("casualty", "change", "area", "alteration", "condition", "reinstatement", "other")
FIGURES = {
    **dict.fromkeys(("length_m", "breadth_m", "depth_m")),
    **{"area": "B", "gross_tonnage": 40, "net_tonnage": 14, "freeboard_mm": 1200, "equipment_number": 900},
}
WORDS = "Invented for the test"
PHOTO = {"name": "photo.png", "content": PNG}


def draw(command, scene):
    """Fields that this version of the product lacks are passed over."""
    known = STEPS[command].model_fields
    drawn = {name: _value(how, scene) for name, how in (EVERY_STEP | FORMS[command]).items() if name in known}
    return {name: value for name, value in drawn.items() if value is not None}


def _value(how, scene):
    return how(scene) if callable(how) else how


def at_times(probability, how):
    return lambda scene: _value(how, scene) if scene.chance(probability) else None


def one_of(*values):
    return lambda scene: _value(scene.any_of(values), scene)


def of_the_rulebook(values):
    return lambda scene: scene.any_of(values.get(scene.rulebook, ()))


def days(earliest, latest):
    return lambda scene: scene.day(earliest, latest)


def offered(command, field, otherwise="none", read=str):
    return lambda scene: read(scene.any_of(scene.offered(command, field), otherwise))


def _answers(scene):
    result = scene.any_of(("fail", "fail", "fail", "pass", "not_applicable"))
    return {scene.item(): {"result": result, "note": WORDS, "files": [PHOTO] if scene.chance(0.2) else []}}


def _figure(name, how):
    """Mostly just those that the survey lacks."""

    def drawn(scene):
        lacking = any(each.target == name for each in scene.case.evidence.of("figure"))
        return _value(how, scene) if scene.chance(0.95 if lacking else 0.03) else None

    return drawn


def _of_the_example(name, otherwise):
    return lambda scene: sound_particulars(scene.rulebook)["vessel"].get(name, otherwise)


def _after_the_expiry(scene):
    return scene.expiry + timedelta(scene.any_of((1, 30, 60, 89, 89, 92, 150, 400)))


YES_OR_NO, OFFICE = one_of(True, False), one_of("HOME", "AWAY")
DOCUMENTS = one_of(*[{"all": []}] * 8, {"application_form": [PHOTO]}, None)
EVERY_STEP = {
    "on": at_times(0.06, one_of(days(-3, -1), days(-3, -1), days(-200, -1), days(-1, 1))),
    "rulebook": lambda scene: scene.rulebook,
}
SENT_PARTICULARS = {
    "workbook": at_times(0.05, {"name": "boat.json", "content": b'{"vessel": {}}'}),
    "files": at_times(0.02, [PHOTO]),
}
DECLARED = {
    **dict.fromkeys(("declare_application", "declare_safe"), at_times(0.02, True)),
    **{"signed_name": at_times(0.03, "甲船东"), "declared_exceptions": at_times(0.02, WORDS)},
}
CORRECTING = {"reason": WORDS, "dry_run": at_times(0.1, True), "seen": at_times(0.05, "stale")}
FORMS = {
    "apply": {
        "kind": at_times(0.2, one_of(*[offered("apply", "kind")] * 6, "occasional", "special")),
        "office": at_times(0.05, OFFICE),
        "place": at_times(0.2, "甲港"),
        "documents": DOCUMENTS,
        "note": at_times(0.2, WORDS),
        "occasion": at_times(0.2, one_of(*OCCASIONS)),
        "new_build": at_times(0.04, True),
        "work_starts_on": at_times(0.05, days(-5, 20)),
        "new_name": at_times(0.07, one_of("示例甲", "示例乙")),
        "new_owner": at_times(0.12, one_of("乙船东", "丙船东")),
        "new_owner_reference": at_times(0.05, "2"),
        "new_port": at_times(0.05, one_of("甲港", "乙港")),
        "new_office": at_times(0.07, OFFICE),
        "entrustment": at_times(0.05, "Letter 1"),
        **SENT_PARTICULARS,
        **DECLARED,
    },
    "request": {"reasons": WORDS},
    "supply": {"documents": DOCUMENTS, "note": at_times(0.2, WORDS), **SENT_PARTICULARS, **DECLARED},
    "accept": {"documents": {"all": []}},
    "refuse": {"reasons": WORDS},
    "withdraw": {"note": at_times(0.2, WORDS)},
    "entrust": {"reference": "Letter 1"},
    "release": {"reference": "Letter 2"},
    "book": {"surveyor": offered("book", "surveyor"), "day": days(-1, 20), "place": "甲港"},
    "arrive": {"place": at_times(0.2, "甲港")},
    "start": {},
    "assess": {
        "particulars": lambda scene: scene.particulars(),
        "files": at_times(0.1, [PHOTO]),
        # A vessel lives alone here, so there is no design or sister to be found.
        **{"design": at_times(0.03, 1), "sister_of": at_times(0.03, "none")},
        **dict.fromkeys(("whole", "no_origin"), at_times(0.1, True)),
    },
    "answer": {"items": at_times(0.45, _answers), "rest": one_of(*["pass"] * 12, "not_applicable", "fail", None)},
    "confirm": {"checks": one_of(["all"], ["all"], ["all"], ["stability"]), "document": "Approved plan 1"},
    "copy": {
        "document": "Approved plan 2",
        **{name: _figure(name, _of_the_example(name, otherwise)) for name, otherwise in FIGURES.items()},
    },
    "pass": {
        "note": at_times(0.2, WORDS),
        "clears": at_times(0.5, lambda scene: scene.offered("pass", "clears") or None),
    },
    "fail": {"reasons": WORDS},
    "waive": {
        "target": offered("waive", "target"),
        "kind": one_of("equivalent", "equivalent", "exemption", "exemption", "voyage"),
        "authority": "An invented authority",
        "reference": "Letter 3",
        "reason": WORDS,
        "until": at_times(0.85, one_of(days(-1, 30), days(30, 400))),
    },
    "approve": {"note": at_times(0.2, WORDS)},
    "return": {"reasons": WORDS},
    "issue": {
        "valid_until": at_times(0.15, one_of(days(0, 700), days(300, 700), days(700, 2000))),
        "next_anniversary": at_times(0.06, days(355, 465)),
        "laid_up": at_times(0.15, True),
        "supplements": at_times(0.1, lambda scene: scene.offered("issue", "supplements")[:1]),
        "remarks": at_times(0.2, WORDS),
    },
    "temporary": {"purpose": offered("temporary", "purpose"), "until": days(0, 95), "restrictions": WORDS},
    "transfer": {"note": at_times(0.2, WORDS)},
    "impose": {"text": WORDS, "due": one_of(days(-1, 20), days(20, 300))},
    "clear": {"item": offered("clear", "item", 1, int), "note": at_times(0.2, WORDS)},
    "serviced": {"kind": offered("serviced", "kind"), "note": WORDS},
    "extend": {
        "until": one_of(_after_the_expiry, _after_the_expiry, days(1, 1500)),
        "recurring": at_times(0.2, offered("extend", "recurring", "shaft")),
        "reason": WORDS,
    },
    "reissue": {"reason": WORDS},
    "invalidate": {
        "ground": lambda scene: scene.any_of(
            ground for ground, rule in scene.case.cycle.regime.grounds.items() if not rule.final or scene.chance(0.1)
        ),
        "note": WORDS,
        "on": at_times(0.35, one_of(days(-10, -1), days(-400, -1))),
    },
    "tie": {
        "ground": offered("tie", "ground", 1, int),
        "by_survey": offered("tie", "by_survey", 1, int),
        "note": WORDS,
    },
    "transcribe": {
        "document": "The certificate on board",
        "certificate_no": at_times(0.3, "SAMPLE-1"),
        "issued_on": at_times(0.4, days(-1500, 0)),
        "valid_until": at_times(0.8, days(-100, 1700)),
        "last_survey_on": at_times(0.6, days(-500, 0)),
        "last_survey_kind": at_times(0.2, one_of("annual", "intermediate", "renewal", "occasional")),
        "next_anniversary": at_times(0.15, days(-60, 450)),
        "intermediate_on": at_times(0.08, days(-500, 0)),
        "special": at_times(0.08, True),
        "extended_until": at_times(0.08, _after_the_expiry),
        "temporary_until": at_times(0.1, days(-30, 95)),
    },
    "enrol": {"edition": one_of(*EXAMPLES)},
    "correct": {"entry": lambda scene: scene.recent_entry(), **CORRECTING},
    "undo": {"entry": lambda scene: scene.recent_entry("mended", "corrected"), **CORRECTING},
    # A life follows one vessel under the rulebook that it began with, so these two are only previewed.
    "unenrol": {"instead": at_times(0.7, one_of(*EXAMPLES)), **CORRECTING, "dry_run": True},
    "deregister": {**CORRECTING, "dry_run": True},
    "amend": {
        "reason": WORDS,
        "mistake": at_times(0.8, True),
        "registration_no": at_times(0.05, lambda scene: scene.case.file.details.registration_no + "A"),
        "name": at_times(0.15, one_of("示例丙", "示例丁")),
        "owner": at_times(0.15, one_of("甲船东", "乙船东")),
        "owner_reference": at_times(0.05, "2"),
        "home_port": at_times(0.15, one_of("甲港", "乙港")),
        **dict.fromkeys(("name_en", "vessel_code", "imo", "call_sign", "flag"), at_times(0.05, "SAMPLE")),
        "vessel_type": at_times(0.2, of_the_rulebook(TYPES)),
        **dict.fromkeys(("length_m", "breadth_m", "depth_m"), at_times(0.05, one_of(4, 18, 60))),
        **dict.fromkeys(("gross_tonnage", "net_tonnage", "engine_kw"), at_times(0.05, one_of(50, 900))),
        "built_on": at_times(0.15, days(-12000, -2000)),
        "category": at_times(0.6, of_the_rulebook(CATEGORIES)),
        "area": at_times(0.1, of_the_rulebook(AREAS)),
        **dict.fromkeys(
            ("high_speed", "boiler_yearly", "liferafts", "inflatable_lifejackets"), at_times(0.08, YES_OR_NO)
        ),
        **dict.fromkeys(("propeller_shaft", "boiler"), at_times(0.2, YES_OR_NO)),
        "shaft_bearing": at_times(0.1, one_of("oil", "water_protected", "water_unprotected_single")),
        "special_survey_age_years": at_times(0.15, one_of(10, 25)),
        "edition": at_times(0.05, one_of(*EXAMPLES)),
    },
}


def _if_the_entry_has(name, how):
    """Mostly only the fields of the entry that was drawn. A scene may ask for them all."""

    def drawn(scene):
        has = name in STEPS["mend"].held(scene.case, scene.case.file.history.entries[scene.to_mend - 1].event)
        return _value(how, scene) if scene.chance(0.7 if has or scene.draws_strays else 0.002) else None

    return drawn


_RIGHT_VALUES = {
    **{name: how for name, how in (FORMS["amend"] | FORMS["transcribe"]).items() if name not in CORRECTING},
    **{"day": days(-200, 1), "due": days(-30, 200), "text": "Other words", "note": "Other words"},
    "valid_until": one_of(days(-100, 1700), lambda scene: scene.expiry + timedelta(scene.random.randint(-200, 200))),
}
FORMS["mend"] = {
    **{name: _if_the_entry_has(name, how) for name, how in _RIGHT_VALUES.items()},
    **CORRECTING,
    "entry": lambda scene: scene.to_mend,
    "blank": at_times(0.08, one_of(["issued_on"], ["next_anniversary"], ["temporary_until"])),
    "reissue": at_times(0.15, True),
}
