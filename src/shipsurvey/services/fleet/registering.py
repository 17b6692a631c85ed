"""Putting a vessel on the register."""

import hashlib
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field, create_model

from shipsurvey import calculations
from shipsurvey.calculations.core.fields import choices_of, label_of
from shipsurvey.calculations.core.report import shown
from shipsurvey.domain import categories
from shipsurvey.domain import events as ev
from shipsurvey.domain.dates import Day
from shipsurvey.domain.details import FIELDS, Kind
from shipsurvey.domain.regime import Regime, unknown
from shipsurvey.domain.rulebooks import named
from shipsurvey.domain.words import DETAILS
from shipsurvey.errors import InputError
from shipsurvey.persistence import history, vessels
from shipsurvey.persistence.database import savepoint
from shipsurvey.reading import identifiers
from shipsurvey.reading.labels import labelling
from shipsurvey.services.duplicates import suspects
from shipsurvey.services.fleet import scope, vessel_files
from shipsurvey.services.forms import REQUIRED, Code, CodeOrBlank, Form, Line, Name, field, literals_of
from shipsurvey.services.people import offices, owners
from shipsurvey.services.work import Work
from shipsurvey.text import Text

Size = Annotated[float, Field(gt=0, le=500)]
Amount = Annotated[float, Field(ge=0, le=1_000_000)]
Bearing = Literal["oil", "water_protected", "water_unprotected_single", "water_unprotected_multiple"]
_BEARINGS = {
    "oil": Text("油润滑", "Oil-lubricated"),
    "water_protected": Text("水润滑，轴有防腐保护", "Water-lubricated, shaft protected"),
    "water_unprotected_single": Text("水润滑，无保护，单轴", "Water-lubricated, unprotected, single shaft"),
    "water_unprotected_multiple": Text("水润滑，无保护，多轴", "Water-lubricated, unprotected, several shafts"),
}


def detail(name: str, default: Any = None) -> Any:
    return field(DETAILS[name].zh, DETAILS[name].en, default)


class _Whose(Form):
    owner: Name | None = field("所有人", "Owner", None)
    owner_reference: Line = field("所有人区分号（有同名者时）", "Owner's reference, if two share the name", "")
    home_port: Line | None = detail("home_port")


_CONTROLS: dict[Kind, Any] = {
    "identifier": CodeOrBlank,
    "imo": CodeOrBlank,
    "length": Size,
    "tonnage": Amount,
    "power": Amount,
    "day": Day,
}
_OPTIONAL: dict[str, Any] = {
    name: (_CONTROLS.get(about.kind, Line) | None, detail(name))
    for name, about in FIELDS.items()
    if not ev.Details.model_fields[name].is_required()
}

# Everything that may be said of a vessel, besides its number and name.
if TYPE_CHECKING:
    Description = _Whose
else:
    Description = create_model("Description", __base__=_Whose, **_OPTIONAL)


class RegimeFacts(Form):
    """What terms, windows and recurring surveys turn on."""

    category: Line | None = field("类别", "Category", None)
    area: Line | None = field("航区", "Area", None)
    high_speed: bool | None = field("高速船", "High-speed craft", None)
    propeller_shaft: bool | None = field("有螺旋桨轴", "Has a propeller shaft", None)
    shaft_bearing: Bearing | None = field("尾管轴承", "Stern bearing", None, choices=_BEARINGS)
    boiler: bool | None = field("有锅炉", "Has a boiler", None)
    boiler_yearly: bool | None = field("锅炉须每年检验", "The boiler needs a yearly survey", None)
    special_survey_age_years: int | None = field(
        "特别定期检验船龄", "Age at which special surveys begin", None, ge=1, le=100
    )
    liferafts: bool | None = field("配有气胀式救生筏", "Carries inflatable liferafts", None)
    inflatable_lifejackets: bool | None = field("配有气胀式救生衣", "Carries inflatable lifejackets", None)

    def facts_for(self, regime: Regime) -> dict[str, Any]:
        facts = self.model_dump(include=set(RegimeFacts.model_fields), exclude_none=True)
        for name in ("category", "area"):
            if name in facts:
                facts[name] = worded_choice(regime.rulebook, name, facts[name])
        return facts


class _Named(Form):
    registration_no: Code = detail("registration_no", REQUIRED)
    name: Name = detail("name", REQUIRED)
    rulebook: Code = field("适用规则", "Rulebook or edition")


class NewVessel(RegimeFacts, Description, _Named):
    pass


def choices(rulebook: str, name: str) -> dict[str, Text]:
    """The values that a rulebook gives one of the vessel's fields, with its words for them."""
    if not (found := calculations.rulebook(rulebook).vessel.model_fields.get(name)):
        return {}
    return choices_of(found) or {value: Text.same(value) for value in literals_of(found.annotation)}


def fact_in_words(rulebook: str, name: str, value: object) -> tuple[Text, Text]:
    """The label and the value of a detail or a fact."""
    about = RegimeFacts.model_fields.get(name) or calculations.rulebook(rulebook).vessel.model_fields.get(name)
    label = DETAILS.get(name) or (label_of(about) if about else Text.same(name))
    worded = choices(rulebook, name) | (choices_of(about) if about else {})
    said = worded.get(str(value)) or (shown(value) if isinstance(value, bool) else Text.same(str(value)))
    return label, Text.same("—") if value is None else said


def worded_choice(rulebook: str, name: str, given: str) -> str:
    """A value, or its name in either language, as a ledger might have it."""
    known, key = choices(rulebook, name), identifiers.key(given)
    for value, words in known.items():
        spellings = {identifiers.key(each) for each in (value, words.zh, words.en)}
        if not spellings.isdisjoint((key, key.removesuffix("航区"), key.removesuffix("航区").removesuffix("级"))):
            return value
    if not known:
        raise InputError(f"{name}：{named(rulebook).zh}的规则不使用此项", f"{name}: {rulebook} has no use for it")
    error = unknown(name, given, list(known))
    offered = Text.join(known.values(), "、")
    raise InputError(f"{name}：“{given}”不是以下之一：{offered.zh}", error.text.en)


def fact_options(regime: Regime) -> dict[str, dict[str, Text]]:
    """For a form: the facts that this regime has no use for are given no options."""
    used = {name for rules in (regime.terms, regime.recurring) for rule in rules for name in rule.when}
    used |= {"special_survey_age_years"} if regime.special else set()
    unused: dict[str, dict[str, Text]] = {name: {} for name in RegimeFacts.model_fields if name not in used}
    return unused | {name: choices(regime.rulebook, name) for name in ("category", "area")}


def require_category_fits(regime: Regime, category: object, vessel_type: str | None, name: str = "category") -> None:
    """A category may not give a longer term than the vessel's type allows."""
    typed = categories.by_type(regime.rulebook, vessel_type or "")
    if typed and category and categories.shortens(regime, typed, category):
        worded = choices(regime.rulebook, "category")[typed]
        raise InputError(
            f"{name}：船舶类型为“{vessel_type}”，其类别应为“{worded.zh}”；如类型有误，请先更正类型",
            f'{name}: the type "{vessel_type}" makes it {typed}; if the type is wrong, correct that first',
            clause=regime.clauses.term,
        )


def require_unused(work: Work, registration_no: str, own_id: int | None = None) -> None:
    if not identifiers.key(registration_no) or identifiers.is_rounded(registration_no):
        raise InputError(
            f"registration_no：{registration_no} 不是登记号", f"registration_no: {registration_no} is not a real number"
        )
    if vessel_files.registered_as(work, registration_no) not in (None, own_id):
        raise _taken(registration_no)


def _taken(registration_no: str) -> InputError:
    return InputError(f"registration_no：{registration_no} 已登记", f"registration_no: {registration_no} is taken")


@labelling(NewVessel)
def register(work: Work, form: NewVessel, office_code: str | None = None) -> int:
    work.actor.require("clerk")
    office = offices.acting_office(work, office_code)
    regime = work.regime(form.rulebook.lower(), office.id)
    require_unused(work, form.registration_no)
    facts = form.facts_for(regime)
    given = {name: item for name, item in form.model_dump(include=set(FIELDS)).items() if item != ""}
    require_category_fits(regime, facts.get("category"), given.get("vessel_type"))
    owner_id = owners.ids_for(work, office.id, [form.owner], form.owner_reference)[form.owner] if form.owner else None
    file = vessel_files.VesselFile(work, history.History(vessels.new_ids(work.connection, 1)[0]))
    file.append(ev.Registered(on=work.today, details=ev.Details(office_id=office.id, owner_id=owner_id, **given)))
    file.append(ev.Enrolled(on=work.today, rulebook=regime.rulebook, edition=regime.edition, facts=facts))
    file.save()
    return file.id


def misgivings(work: Work, vessel_id: int) -> list[Text]:
    """What the clerk should look into of a vessel that has just been registered."""
    file = vessel_files.open_file(work, vessel_id)
    return [*suspects.warnings(file), *scope.warnings(file.details, file.vessel.cycle())]


class Questioned(Exception):
    """Nothing was registered. To go on, send `digest` back, which answers these questions and no others."""

    def __init__(self, questions: list[Text]) -> None:
        super().__init__()
        self.questions = questions
        self.digest = hashlib.sha256(Text.join(questions).en.encode()).hexdigest()


def register_unless_questioned(work: Work, form: NewVessel, answered: str) -> int:
    with savepoint(work.connection):
        vessel_id = register(work, form)
        asked = Questioned(misgivings(work, vessel_id))
        if asked.questions and asked.digest != answered:
            raise asked
    return vessel_id
