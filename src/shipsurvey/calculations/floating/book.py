from shipsurvey.calculations.core import Rulebook, Subject
from shipsurvey.calculations.core.face import DIMENSIONS, Face
from shipsurvey.calculations.floating import (
    accommodation,
    arrangement,
    conditions,
    electrical,
    freeboard,
    lifesaving,
    load_line,
    machinery,
    passengers,
    pollution,
    pontoons,
    products,
    radio,
    rails,
    stability,
)
from shipsurvey.calculations.floating.assignment import Assignment
from shipsurvey.calculations.floating.fire import appliances, cargo, containment, divisions, escape, prevention, water
from shipsurvey.calculations.floating.scope import Scope
from shipsurvey.calculations.floating.vessel import Vessel
from shipsurvey.text import Text

RULEBOOK = Rulebook(
    "inland-floating-2024",
    Text("内河浮动设施技术规则（2024）", "Technical Rules for Inland Floating Facilities (2024)"),
    Vessel,
    face=Face(
        stated=(*DIMENSIONS, "area"),
        computed={"freeboard_mm": "freeboard.assigned_mm"},
        least_freeboard="freeboard.minimum_mm",
    ),
    subjects=[
        Scope,
        freeboard.Freeboard,
        Assignment,
        load_line.LoadLine,
        *conditions.SUBJECTS,
        *stability.SUBJECTS,
        passengers.Capacity,
        *accommodation.SUBJECTS,
        rails.Rail,
        *(arrangement.Arrangement, arrangement.Shares, arrangement.Gangway),
        *(lifesaving.Lifesaving, lifesaving.Fitted, lifesaving.Details),
        *(appliances.Systems, appliances.Appliances, water.FireMain, water.EmergencyPump),
        *(cargo.CargoEquipment, cargo.CargoArea),
        *prevention.SUBJECTS,
        *containment.SUBJECTS,
        divisions.Division,
        *escape.SUBJECTS,
        *machinery.SUBJECTS,
        *electrical.SUBJECTS,
        *(radio.Radio, radio.Signals),
        *(pollution.Pollution, pollution.Store),
        *(pontoons.Equipment, pontoons.Roadway, pontoons.Sideway),
        *(products.Products, products.Machine),
    ],
    readings=[
        *arrangement.READINGS,
        *machinery.READINGS,
        *electrical.READINGS,
        *prevention.READINGS,
        *divisions.READINGS,
        *water.READINGS,
        *appliances.READINGS,
        *freeboard.READINGS,
        *load_line.READINGS,
        *stability.READINGS,
        *lifesaving.READINGS,
        *accommodation.READINGS,
        *rails.READINGS,
        *pollution.READINGS,
    ],
)

CARRIAGE: list[type[Subject]] = [
    lifesaving.Lifesaving,
    appliances.Systems,
    water.FireMain,
    appliances.Appliances,
    cargo.CargoEquipment,
    radio.Radio,
    radio.Signals,
    electrical.Supplies,
    arrangement.Arrangement,
    accommodation.Amenities,
    pollution.Pollution,
    pontoons.Equipment,
]
