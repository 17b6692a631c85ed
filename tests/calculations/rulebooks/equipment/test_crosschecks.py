"""Both sides of each crosscheck. The example ship is 100 × 16 × 8.2 m, at a draught of 6.4 m."""

# ruff: noqa: E501

import pytest

from tests.calculations.rulebooks.equipment.ship import finding, within

ASK, FAIL = "surveyor", "fail"


def vessel(**fields):
    return within("vessel", **fields)


def rudder(**fields):
    return within("rudder", **fields)


def tier(length, breadth, height, **more):
    return {"length_m": length, "breadth_m": breadth, "height_m": height, **more}


def tiers(*rows):
    return {"anchoring.tiers": list(rows)}


COVER, GRILLAGE, DOOR = "hatches.covers.1", "hatches.covers.2", "doors.side_doors.1"
WELL, SCUTTLE, WINDOW = "deck.wells.1", "openings.side_scuttles.1", "openings.windows.1"
WINDLASS, TIERS = "foredeck.windlasses.1", "anchoring.tiers"
FORCE = 294_465.6
POOP, HOUSE = tier(20, 16, 2.6), tier(10, 13, 2.6)
OTHER, TANKER = vessel(ship_type="other"), vessel(ship_type="oil_tanker")
LARGE_TANKER = TANKER | vessel(deadweight_t=20_000)
SHELTER_DECK = {"anchoring.freeboard_m": 3.6}
NO_DEPTH = vessel(depth_m=None)
PARTS = rudder(type="D", upper_part={"area_m2": 4, "mean_breadth_m": 2}, lower_part={"area_m2": 6, "mean_breadth_m": 3})
SPADE = rudder(direct={"neck_reaction_n": FORCE, "upper_reaction_n": 0, "neck_moment_nm": 2.3 * FORCE})
HORN = rudder(type="D", direct={"neck_reaction_n": 0.5 * FORCE, "upper_reaction_n": 0.25 * FORCE})
NOZZLE = rudder(nozzles=[{"propeller_m": 2}])
BOW = {"doors.bow_doors": [{"front_area_m2": 40, "plate_mm": 10}]}
RO_RO = vessel(ship_type="ro_ro")
SPACES = TANKER | {"access.spaces": [{"kind": "tank", "height_m": 8}]}
DRY_NECK = rudder(bearings__1__immersed=False, bearings__1__sleeve_mm=0)
PIPE = "foredeck.pipes.1"
VENT = within(PIPE, kind="ventilator", height_mm=900)
LOW_VENT = VENT | within(PIPE, height_mm=760)
TOWLINE = {"anchoring.towlines.1.diameter_mm": 30}

# The crosscheck, what else differs from the example, a field, its value on the good side and on the bad, and the outcome.
# fmt: off
HULL = [
    ("vessel.dimensions", vessel(breadth_m=10), "vessel.depth_m", 3.34, 3.33, ASK),
    ("vessel.dimensions", vessel(breadth_m=40), "vessel.depth_m", 33.3, 33.4, ASK),
    ("vessel.dimensions", vessel(breadth_m=32), "vessel.depth_m", 4, 3.99, ASK),
    ("vessel.dimensions", {}, "vessel.depth_m", 16, 16.1, ASK),
    ("vessel.dimensions", {}, "vessel.breadth_m", 10, 9.9, ASK),
    ("vessel.tonnage", {}, "vessel.gross_tonnage", 4200, 499, ASK),
    ("vessel.speed", {}, "vessel.speed_kn", 6, 5.99, ASK),
    ("vessel.speed", vessel(speed_kn=0), "rudder.position", "outside_jet", "behind_nozzle", ASK),
    ("vessel.limited_service", vessel(limited_coastal=True), "vessel.service", "coastal", "unrestricted", FAIL),
    ("vessel.limited_service", vessel(limited_coastal=True), "vessel.service", None, "unrestricted", FAIL),
    ("vessel.type_a", vessel(freeboard_type="A"), "vessel.ship_type", "gas_carrier", "bulk_carrier", ASK),
    ("vessel.type_a", vessel(freeboard_type="A"), "vessel.ship_type", "combination_carrier", "other", ASK),
    ("vessel.cargo_hatches", {}, "vessel.ship_type", "ro_ro", "tug", ASK),
    ("vessel.cargo_hatches", TANKER, "hatches.covers", [], [{}], ASK),
]
RUDDER = [
    ("rudder.proportions", {}, "rudder.upper_stock_mm", 1014, 1015, ASK),  # 6 × 169
    ("rudder.proportions", rudder(cone=None, neck_bearing_lever_m=0.5), "rudder.lower_stock_mm", 390, 2000, ASK),
    ("rudder.proportions", {}, "rudder.main_piece.web_area_cm2", 657, 658, ASK),  # √(60 × 7200)
    ("rudder.proportions", {}, "rudder.main_piece.modulus_cm3", 56_400, 56_500, ASK),  # 2.3 F/12
    ("rudder.proportions", rudder(main_piece__modulus_cm3=60_000), "rudder.type", "B", "C", ASK),
    ("rudder.proportions", {}, "rudder.cone.push_up_force_kn", 6500, 6700, ASK),  # 6 × 424.5 × 4/1.539
    ("rudder.steering", {"rudder": {"fitted": False}}, "vessel.speed_kn", 0, 8, ASK),
    ("rudder.steering", {"rudder": {"fitted": False}}, "vessel.ship_type", "tug", "other", ASK),
    ("rudder.blade_area", {}, "rudder.mean_breadth_m", 2.125, 2.12, FAIL),
    ("rudder.blade_area", rudder(mean_breadth_m=1), "rudder.profile", "nozzle", "naca", FAIL),
    ("rudder.blade_area", rudder(mean_breadth_m=None), "rudder.area_m2", 3.2, 3.19, ASK),
    ("rudder.blade_area", rudder(mean_breadth_m=None), "rudder.area_m2", 76.8, 76.9, ASK),
    ("rudder.blade_area", PARTS, "rudder.mean_height_m", 5.71, 5.72, ASK),
    ("rudder.blade_area", PARTS, "rudder.mean_height_m", 2.86, 2.85, ASK),
    ("rudder.jet", rudder(position="outside_jet"), "vessel.speed_kn", 0, 13, ASK),
    ("rudder.jet", rudder(nozzles=[{"steering": False}]), "rudder.position", "behind_nozzle", "behind_propeller", ASK),
    ("rudder.jet", rudder(nozzles=[{}]), "rudder.nozzles.1.steering", True, False, ASK),
    ("rudder.levers", {}, "rudder.neck_bearing_lever_m", 1.6, 1.59, ASK),
    ("rudder.levers", rudder(neck_bearing_lever_m=1), "rudder.type", "E", "D", ASK),
    ("rudder.levers", rudder(type="B"), "rudder.l10_m", 2.8, 2.79, ASK),
    ("rudder.levers", rudder(type="A", l10_m=3), "rudder.l30_m", 2.6, 2.61, ASK),
    ("rudder.levers", rudder(type="E", l10_m=2), "rudder.l20_m", 0.8, 0.79, ASK),
    ("rudder.levers", SPADE, "rudder.direct.neck_reaction_n", 0.95 * FORCE, 0.949 * FORCE, FAIL),
    ("rudder.levers", SPADE, "rudder.direct.neck_moment_nm", 2.185 * FORCE, 2.18 * FORCE, FAIL),
    ("rudder.levers", HORN, "rudder.direct.lower_reaction_n", 0.2 * FORCE, 0.199 * FORCE, FAIL),
    ("rudder.parts", {}, "rudder.coupling", "keyed_cone", "none", ASK),
    ("rudder.parts", rudder(cone=None, flange={"bolts": 8}), "rudder.coupling", "vertical_flange", "none", ASK),
    ("rudder.parts", rudder(ring={"height_m": 2}), "rudder.profile", "nozzle", "flap", ASK),
    ("rudder.parts", rudder(pintles=[{}]), "rudder.type", "B", "C", ASK),
    ("rudder.parts", PARTS, "rudder.type", "A", "B", ASK),
    ("rudder.parts", {"rudder": {"upper_stock_mm": 190}}, "rudder.fitted", True, False, ASK),
    ("rudder.bearing_fit", {}, "rudder.bearings.1.clearance_mm", 1.9, 1.91, ASK),
    ("rudder.bearing_fit", {}, "rudder.lower_stock_mm", 433, 434, ASK),  # (420 − 2 × 15)/0.9
    ("rudder.bearing_fit", {}, "rudder.upper_stock_mm", 244, 245, ASK),
    ("rudder.bearing_fit", rudder(lower_stock_mm=500), "rudder.type", "E", "D", ASK),
    ("rudder.bearing_fit", rudder(type="B", bearings__1__support="lower"), "rudder.bearings.1.immersed", True, False, FAIL),
    ("rudder.bearing_fit", {}, "rudder.bearings.1.sleeve_mm", 24.5, 24.6, ASK),  # (420 − 371)/2
    ("rudder.bearing_fit", rudder(upper_stock_mm=170), "rudder.bearings.2.sleeve_mm", 25.5, 25.6, ASK),  # (220 − 169)/2
    ("rudder.bearing_fit", DRY_NECK, "vessel.draught_m", 3.8, 3.81, ASK),  # 4/2 + 2.3 − 0.5
    ("rudder.bearing_fit", DRY_NECK, "rudder.bearings.1.sleeve_mm", 15, 0, ASK),
    ("rudder.stock_at_cone", {}, "rudder.cone.diameter_mm", 371, 370, ASK),
    ("rudder.stock_at_cone", rudder(cone__diameter_mm=300), "rudder.coupling", "horizontal_flange", "keyed_cone", FAIL),
    ("rudder.carrier_fit", {}, "rudder.carrier.rudder_mass_t", 2.041, 2.04, FAIL),
    ("rudder.carrier_fit", rudder(profile="single_plate"), "rudder.carrier.rudder_mass_t", 1.021, 1.02, FAIL),
    ("rudder.carrier_fit", {}, "rudder.carrier.disc_area_mm2", 453_600, 453_700, ASK),
    ("rudder.carrier_fit", rudder(carrier__power_steering=False), "rudder.carrier.electro_hydraulic", False, True, FAIL),
    ("rudder.nozzle_power", NOZZLE, "rudder.nozzles.1.power_kw", 126, 125, ASK),
    ("rudder.nozzle_power", NOZZLE, "rudder.nozzles.1.power_kw", 4712, 4713, ASK),
]
HATCHES = [
    ("hatches.proportions", {}, "hatches.coamings.1.stiffener_modulus_cm3", 652, 653, ASK),  # 6 × 108.76
    ("hatches.proportions", {}, "hatches.coamings.1.stay.modulus_cm3", 6438, 6440, ASK),  # 6 × 1073.15
    ("hatches.covers_listed", {"hatches.covers": [], "hatches.coamings": []}, "vessel.ship_type", "other", "container", ASK),
    ("hatches.covers_listed", OTHER | {"hatches.covers": []}, "hatches.coamings", [], [{}], ASK),
    ("hatches.covers_listed", {"hatches.covers": []}, "hatches.open_holds", [{}], [], ASK),
    ("hatches.covers_listed", {"hatches.covers": []}, "hatches.tarpaulins", [{}], [], ASK),
    ("hatches.coamings_listed", {}, "hatches.coamings.2.side", "side", "forward", ASK),
    ("hatches.coamings_listed", vessel(forecastle=False), "hatches.coamings.1.side", "foremost", "forward", ASK),
    ("hatches.coamings_listed", {}, "hatches.coamings.1.side", "forward", "side", ASK),
    ("hatches.coamings_listed", {"hatches.coamings": [{"side": "side"}, {"side": "aft"}, {}]}, "hatches.coamings.3.side", "forward", "aft", ASK),
    ("hatches.small_hatches_listed", {"foredeck.hatches": []}, "hatches.small_hatches", [{}], [], ASK),
    ("hatches.small_hatches_listed", {"hatches.small_hatches": [], "hatches.covers": []}, "foredeck.hatches", [], [{}], ASK),
    ("hatches.doorways_listed", {"hatches.doorways": []}, TIERS, [], [HOUSE], ASK),
    ("hatches.cover_places", {}, f"{COVER}.x_m", 97, 97.1, ASK),
    ("hatches.cover_places", {}, f"{COVER}.x_m", 50, 49.9, ASK),
    ("hatches.cover_places", {}, f"{COVER}.foremost", True, False, ASK),
    ("hatches.cover_places", {}, f"{GRILLAGE}.x_m", 10, 9.9, ASK),
    ("hatches.cover_places", vessel(ship_type="container"), f"{GRILLAGE}.x_m", 3.25, 3.24, ASK),
    ("hatches.cover_places", vessel(speed_kn=0), f"{GRILLAGE}.x_m", 3.25, 3.24, ASK),
    ("hatches.cover_places", {}, f"{GRILLAGE}.x_m", 78, 78.1, FAIL),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"}, f"{GRILLAGE}.x_m", 16.75, 16.8, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"}, "anchoring.freeboard_m", 3.6, 3.59, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"} | tiers(tier(50, 16, 2)), f"{TIERS}.1.height_m", 1.8, 1.79, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"} | tiers(tier(30, 16, 2)), f"{GRILLAGE}.x_m", 75, 75.1, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II", f"{GRILLAGE}.x_m": 80} | tiers(tier(30, 16, 1.8), tier(30, 16, 2)), f"{TIERS}.2.height_m", 1.8, 1.79, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"} | tiers(tier(50, 16, 2)), f"{TIERS}.1.breadth_m", 14.72, 14.71, ASK),
    ("hatches.positions", {f"{GRILLAGE}.position": "II"} | tiers(tier(50, 16, 2)), f"{TIERS}.1.superstructure", None, False, ASK),
    ("hatches.positions", {}, "hatches.small_hatches.1.position", "I", "II", ASK),
    ("hatches.positions", {}, "hatches.doorways.1.position", "I", "II", ASK),
    ("hatches.positions", {}, "hatches.coamings.2.position", "I", "II", ASK),
    ("hatches.positions", SHELTER_DECK | {f"{GRILLAGE}.position": "II", "hatches.coamings.1.position": "II"}, "hatches.coamings.1.side", "side", "foremost", ASK),
    ("hatches.positions", {}, "hatches.coamings.2.high_deck", False, True, ASK),
    ("hatches.positions", {}, f"{COVER}.high_deck", False, True, ASK),
    ("hatches.positions", {"hatches.covers": [], "hatches.coamings": [{"position": "II", "high_deck": True}]} | tiers(tier(20, 16, 2), HOUSE), f"{TIERS}.1.height_m", 1.8, 1.79, ASK),
    ("hatches.positions", tiers(HOUSE), f"{TIERS}.1.height_m", 1.8, 1.79, ASK),
    ("hatches.positions", tiers() | {"hatches.doorways": []}, "hatches.small_hatches.1.position", "I", "II", ASK),
    ("hatches.positions", tiers() | {"hatches.doorways": [], "hatches.covers": []}, "hatches.coamings.1.position", "I", "II", ASK),
    ("hatches.open_hold_propulsion", {"hatches.open_holds": [{"self_propelled": True}]}, "vessel.speed_kn", 9, 0, FAIL),
    ("hatches.open_hold_propulsion", vessel(speed_kn=0) | {"hatches.open_holds": [{}]}, "hatches.open_holds.1.self_propelled", False, True, FAIL),
    ("hatches.cover_spans", {}, f"{COVER}.girder.span_m", 10.5, 10.51, FAIL),
    ("hatches.cover_spans", {}, f"{GRILLAGE}.stiffener.span_m", 12.6, 12.61, FAIL),
    ("hatches.cover_spans", {}, f"{COVER}.girder.span_m", 7, 6.99, ASK),
    ("hatches.cover_spans", {}, f"{GRILLAGE}.girder.span_m", 3, 2.99, ASK),
    ("hatches.cover_spans", {f"{GRILLAGE}.girder.athwartships": False}, f"{GRILLAGE}.girder.span_m", 6.82, 6.83, ASK),
    ("hatches.cover_spans", {}, f"{COVER}.length_m", 2, 1.99, ASK),
    ("hatches.cover_spans", {}, f"{COVER}.stiffener.span_m", 1, 0.99, ASK),
    ("hatches.cover_spans", {}, f"{COVER}.stiffener.span_m", 4.4, 4.41, ASK),
    ("hatches.cover_spans", {}, f"{COVER}.girder.fixed_ends", False, True, ASK),
    ("hatches.cover_spans", {f"{COVER}.girder.fixed_ends": True}, f"{COVER}.analysis", {}, None, ASK),
    ("hatches.cover_spans", {f"{COVER}.girder.along_stiffeners": True}, f"{COVER}.stiffener.span_m", 7, 6.99, ASK),
    ("hatches.cover_answers", {f"{COVER}.tank": {}}, f"{COVER}.ballast_hold", None, False, FAIL),
    ("hatches.cover_answers", {f"{COVER}.girder.taper": {}}, f"{COVER}.girder.tapered", True, False, FAIL),
    ("hatches.cover_answers", {f"{COVER}.girder.web_stiffener": {}}, f"{COVER}.girder.web_stiffened", True, False, FAIL),
    ("hatches.cover_answers", {f"{GRILLAGE}.cargo_load_kpa": 0}, f"{GRILLAGE}.point_loads", True, False, ASK),
    ("hatches.cover_answers", {f"{GRILLAGE}.cargo_load_kpa": 0}, f"{GRILLAGE}.ballast_hold", True, False, ASK),
    ("hatches.cover_answers", {f"{COVER}.for_containers": True}, "vessel.ship_type", "container", "other", ASK),
    ("hatches.cover_securing", {}, f"{COVER}.securing.area_cm2", 1.91, 1.9, ASK),  # The rod has 3.801 cm².
    ("hatches.cover_securing", {}, f"{COVER}.securing.area_cm2", 7.98, 7.99, ASK),
    ("hatches.cover_securing", {}, f"{COVER}.securing.stopper_transverse_kn", 3969, 3970, ASK),
    ("hatches.cover_securing", {}, f"{COVER}.securing.stopper_longitudinal_kn", 6615, 6616, ASK),
    ("hatches.cover_securing", {}, f"{COVER}.securing.edge_inertia_cm4", 396_900, 396_901, ASK),  # 400 × 31.5²
    # As a single beam the web of 700 × 8 mm has 5 × 2.4 × 34.3 × 12/56 = 88.2 N/mm², and 45 under the cargo.
    ("hatches.cover_analysis", {}, f"{GRILLAGE}.analysis.shear_mpa", 17.64, 17.63, ASK),
    ("hatches.cover_analysis", {}, f"{GRILLAGE}.laden_analysis.shear_mpa", 9, 8.99, ASK),
    ("hatches.cover_analysis", {f"{GRILLAGE}.laden_analysis.shear_mpa": 1}, f"{GRILLAGE}.laden_analysis.wheels_in_port", True, False, ASK),
    ("hatches.cover_analysis", {}, f"{GRILLAGE}.analysis.normal_mpa", 205, 20.5, ASK),
    ("hatches.cover_analysis", {}, f"{GRILLAGE}.analysis.deflection_mm", 28, 2.8, ASK),
    ("hatches.cover_analysis", {f"{GRILLAGE}.analysis.plate_across_mpa": 0}, f"{GRILLAGE}.girder.along_stiffeners", True, False, ASK),
    ("hatches.container_loads", vessel(ship_type="container"), f"{GRILLAGE}.point_loads", True, False, ASK),
    ("linings.holds_listed", {"linings.holds": []}, "vessel.ship_type", "oil_tanker", "bulk_carrier", ASK),
    ("linings.general_cargo", {"linings.holds.1.general_cargo": False}, "vessel.ship_type", "bulk_carrier", "general_cargo", ASK),
]
DOORS = [
    ("doors.proportions", {}, f"{DOOR}.stiffener_modulus_cm3", 330, 331, ASK),
    ("doors.proportions", {}, f"{DOOR}.internal_capacity_kn", 2064, 2065, ASK),
    ("doors.proportions", {}, f"{DOOR}.external_capacity_kn", 2064, 2065, ASK),
    ("doors.proportions", {"doors.bow_doors": [{"frame_rule_cm3": 100}]}, "doors.bow_doors.1.stiffener_modulus_cm3", 600, 601, ASK),
    ("doors.proportions", {}, f"{DOOR}.edge_inertia_cm4", 5866, 5867, ASK),  # 220 × 16/0.6
    ("doors.doors_declared", {}, "vessel.shell_doors", True, False, FAIL),
    ("doors.doors_declared", {"doors.side_doors": [], "vessel.shell_doors": False}, "vessel.ship_type", "passenger", "ro_ro", ASK),
    ("doors.doors_declared", RO_RO, f"{DOOR}.ro_ro_space", True, False, ASK),
    ("doors.doors_declared", RO_RO, "doors.bow_doors", [{}], [], ASK),
    ("doors.doors_declared", {"doors.inner_doors": [{}]}, "doors.bow_doors", [{}], [], ASK),
    ("doors.door_heights", {}, f"{DOOR}.sill_height_m", 8.1, 8.09, FAIL),
    ("doors.door_heights", NO_DEPTH, f"{DOOR}.sill_height_m", 8.1, 8.09, FAIL),
    ("doors.door_heights", {f"{DOOR}.sill_height_m": 7}, f"{DOOR}.below_freeboard_deck", True, False, FAIL),
    ("doors.door_heights", {}, f"{DOOR}.centre_height_m", 13.94, 13.95, ASK),  # The top at 8.2 + 10.2 + 1.083 m.
    ("doors.door_outlines", {}, f"{DOOR}.perimeter_m", 6.14, 6.13, FAIL),  # a circle of 3 m²
    ("doors.door_outlines", {}, f"{DOOR}.perimeter_m", 14, 14.1, ASK),
    ("doors.door_outlines", {f"{DOOR}.centre_height_m": 8.9}, f"{DOOR}.perimeter_m", 6.4, 6.39, ASK),  # 1 × 3 m
    ("doors.door_outlines", {}, f"{DOOR}.centre_height_m", 9.4, 8.4, ASK),
    ("doors.door_outlines", {}, f"{DOOR}.mass_t", 0.2355, 0.235, ASK),
    ("doors.door_outlines", BOW, "doors.bow_doors.1.mass_t", 3.14, 3.13, ASK),
    ("doors.door_outlines", BOW, "doors.bow_doors.1.front_area_m2", 6.56, 6.55, ASK),
    ("doors.door_outlines", BOW, "doors.bow_doors.1.front_area_m2", 196.8, 196.9, ASK),
    ("doors.door_stresses", {}, f"{DOOR}.devices.bending_one_lost_mpa", 112, 111, ASK),
    ("doors.door_stresses", {}, f"{DOOR}.devices.shear_one_lost_mpa", 174, 175, ASK),
    ("doors.door_stresses", {}, f"{DOOR}.devices.bearing_force_kn", 9.6, 9.59, ASK),
    ("doors.door_stresses", {}, f"{DOOR}.primary.bending_mpa", 12, 11.9, ASK),
    ("doors.door_stresses", {}, f"{DOOR}.primary.web_area_cm2", 114, 115, ASK),
    ("doors.door_stresses", {"doors.inner_doors": [{"devices": {"grade": "RA", "shear_mpa": 0}}]}, "doors.inner_doors.1.devices.bending_mpa", 12, 11.9, ASK),
]
DECK = [
    ("deck.proportions", {}, "deck.rails.1.height_mm", 1150, 1151, ASK),  # 230 + 2 × 370 + 3 × 60
    ("deck.one_freeboard", {}, "deck.summer_freeboard_mm", 1900, 1901, FAIL),
    ("deck.one_freeboard", {}, "deck.summer_freeboard_mm", 1700, 1699, FAIL),
    ("deck.one_freeboard", vessel(depth_m=10), "deck.summer_freeboard_mm", 3600, 1801, FAIL),
    ("deck.one_freeboard", vessel(depth_m=10), "deck.summer_freeboard_mm", 3600, 1800, ASK),
    ("deck.one_freeboard", NO_DEPTH, "anchoring.freeboard_m", 3.7, 1.7, FAIL),
    ("deck.guards_listed", {"deck.bulwarks.1.deck": "superstructure"} | tiers(POOP), f"{TIERS}.1.length_m", 100, 99.9, ASK),
    ("deck.guards_listed", {"deck.bulwarks": []}, "anchoring.freeboard_m", 3.6, 1.8, ASK),
    ("deck.guards_listed", {"deck.bulwarks": []} | SHELTER_DECK | tiers(), "deck.rails", [{"deck": "superstructure"}], [], ASK),
    ("deck.guards_listed", {"deck.rails.1.deck": "deckhouse"} | tiers(POOP), f"{TIERS}.1.height_m", 1.79, 1.8, ASK),
    ("deck.wells_listed", {"deck.wells": []}, "deck.bulwarks.1.deck", "superstructure", "freeboard", ASK),
    ("deck.wells_listed", {"deck.wells": []}, "deck.open_superstructures", [{}], [], ASK),
    ("deck.wells_listed", {}, f"{WELL}.length_m", 64.8, 64.7, ASK),  # 0.9 × 72
    ("deck.wells_listed", tiers(HOUSE), f"{WELL}.length_m", 70, 69.9, ASK),
    ("deck.wells_listed", {f"{WELL}.length_m": 40}, "deck.open_superstructures", [{"length_m": 25}], [], ASK),
    ("deck.wells_listed", {f"{WELL}.length_m": 10}, "deck.rails.1.deck", "freeboard", "superstructure", ASK),
    ("deck.wells_listed", {}, f"{WELL}.length_m", 97, 97.1, ASK),  # with 28 m of superstructure, 1.25 L
    ("deck.well_figures", {}, f"{WELL}.deck", "freeboard", "superstructure", ASK),
    ("deck.well_figures", {"deck.bulwarks": [{"deck": "freeboard", "height_mm": mm} for mm in (1500, 1100)]}, f"{WELL}.height_m", 1, 0.99, FAIL),
    ("deck.well_figures", {f"{WELL}.rails_over_half": True}, "deck.rails.1.deck", "freeboard", "superstructure", FAIL),
    ("deck.well_figures", {}, f"{WELL}.trunk.flow_area_m2", 79.2, 79.3, FAIL),
    ("deck.well_figures", {}, f"{WELL}.beside_trunk", None, False, FAIL),
    ("deck.well_figures", {}, f"{WELL}.port_area_m2", 39.6, 39.7, ASK),
    ("deck.well_figures", {}, f"{WELL}.sheer_mm", 1625, 1626, ASK),  # The standard is 541.7 mm.
    ("deck.well_figures", {}, f"{WELL}.standard_sheer_mm", 487.5, 487, ASK),
    ("deck.well_figures", {"deck.open_superstructures": [{}]}, "deck.open_superstructures.1.sheer_mm", 1625, 1626, ASK),
    ("deck.way_to_the_bow", TANKER, "deck.gangways.1.route", "bow", "stern", ASK),
    ("deck.way_to_the_bow", {"deck.gangways": []}, "vessel.ship_type", "tug", "general_cargo", ASK),
    ("openings.proportions", {}, f"{WINDOW}.factor_f", 6.5, 6.49, ASK),
    ("openings.lights_listed", {"openings.side_scuttles": []}, TIERS, [POOP], [POOP, HOUSE], ASK),
    ("openings.lights_listed", {"openings.side_scuttles": []}, TIERS, [HOUSE, POOP], [POOP, HOUSE], ASK),
    ("openings.lights_listed", {"openings.windows": []}, TIERS, [HOUSE], [HOUSE, HOUSE], ASK),
    ("openings.sills", {}, f"{SCUTTLE}.sill_m", 1.8, 1.79, FAIL),
    ("openings.sills", {"deck.summer_freeboard_mm": 1750}, f"{SCUTTLE}.sill_m", 1.75, 1.74, FAIL),
    ("openings.sills", {f"{SCUTTLE}.space": "below_deck"}, f"{SCUTTLE}.sill_m", 4.8, 4.81, ASK),
    ("openings.sills", {f"{SCUTTLE}.space": "second_tier_closed"}, f"{SCUTTLE}.sill_m", 4.1, 4.09, ASK),
    ("openings.sills", {f"{WINDOW}.space": "above_third_tier"}, f"{WINDOW}.sill_m", 8.7, 8.69, ASK),
    ("openings.sills", {f"{WINDOW}.space": "above_third_tier", TIERS: None}, f"{WINDOW}.sill_m", 7.2, 7.19, ASK),
    ("openings.sills", {}, f"{WINDOW}.sill_m", 12.28, 12.29, ASK),  # 1.8 + 10.2 + 1.083 − 0.8
    ("openings.sills", {}, f"{SCUTTLE}.sill_m", 12.78, 12.79, ASK),
    ("openings.sills", {}, TIERS, [POOP, HOUSE, HOUSE], [POOP, HOUSE], ASK),
    ("openings.sills", tiers() | {"openings.side_scuttles": []}, f"{WINDOW}.sill_m", 2.08, 2.09, ASK),
    ("openings.sills", {}, f"{WINDOW}.sill_m", 3.6, 3.59, ASK),
    ("openings.sills", {f"{WINDOW}.sill_m": 3}, TIERS, [POOP, HOUSE | {"stack": 2}], [POOP, HOUSE], ASK),
    ("openings.ventilators_listed", {}, "openings.ventilators.1.machinery_or_cargo", True, False, ASK),
    ("openings.ventilators_listed", {"openings.ventilators": []}, "vessel.speed_kn", 0, 13, ASK),
    ("openings.ventilator_places", {}, "openings.ventilators.1.position", "I", "II", ASK),
    ("openings.ventilator_places", {"openings.ventilators.1.position": "II", f"{COVER}.position": "II"}, f"{GRILLAGE}.position", "II", "I", ASK),
    ("openings.ventilator_places", {"openings.ventilators": [{"position": "II", "machinery_or_cargo": True}, {"position": "I"}]}, "openings.ventilators.2.machinery_or_cargo", True, False, ASK),
    ("openings.ventilator_places", tiers(), "openings.ventilators.1.position", "I", "II", ASK),
    ("openings.ventilator_places", {"openings.ventilators.1.in_open_superstructure": True}, "deck.open_superstructures", [{}], [], ASK),
]
OUTFIT = [
    # L × B × d displaces 10,496 t.
    ("anchoring.displacement", {}, "anchoring.displacement_t", 13_120, 13_121, FAIL),
    ("anchoring.displacement", {}, "anchoring.displacement_t", 5458, 5457, ASK),
    ("anchoring.displacement", OTHER, "anchoring.displacement_t", 2100, 2099, ASK),
    ("anchoring.deadweight", OTHER, "vessel.deadweight_t", 7799, 7800, FAIL),
    ("anchoring.deadweight", {}, "vessel.deadweight_t", 3120, 3119, ASK),
    ("anchoring.deadweight", TANKER, "vessel.deadweight_t", 7254, 7255, ASK),
    ("anchoring.deadweight", vessel(ship_type="tug"), "vessel.deadweight_t", 4680, 4681, ASK),
    ("anchoring.deadweight", vessel(ship_type="passenger"), "vessel.deadweight_t", 1, 5600, ASK),
    ("anchoring.one_freeboard", {}, "anchoring.freeboard_m", 1.7, 1.69, ASK),
    ("anchoring.one_freeboard", {}, "anchoring.freeboard_m", 1.9, 0.84, ASK),
    ("anchoring.one_freeboard", {}, "anchoring.freeboard_m", 1.8, 0.83, FAIL),
    ("anchoring.one_freeboard", {}, "anchoring.freeboard_m", 3.6, 3.59, ASK),
    ("anchoring.tiers_listed", vessel(forecastle=False), TIERS, [POOP, HOUSE], [POOP], ASK),
    ("anchoring.tiers_listed", OTHER, TIERS, [HOUSE], [], ASK),
    ("anchoring.tiers_listed", OTHER | tiers(), "vessel.speed_kn", 0, 13, ASK),
    ("anchoring.tiers_listed", tiers(POOP, HOUSE), "vessel.forecastle", False, True, ASK),
    ("anchoring.tiers_listed", tiers(POOP, HOUSE), f"{TIERS}.2.stack", 2, 1, ASK),
    ("anchoring.tiers_listed", tiers(POOP, HOUSE), f"{TIERS}.2.superstructure", True, False, ASK),
    ("anchoring.tiers_listed", tiers(POOP, HOUSE), f"{TIERS}.2.length_m", 20.1, 20, ASK),
    ("anchoring.tier_sizes", {}, f"{TIERS}.5.length_m", 105, 105.1, FAIL),
    ("anchoring.tier_sizes", {}, f"{TIERS}.2.length_m", 40, 40.1, ASK),
    ("anchoring.tier_sizes", {}, f"{TIERS}.5.breadth_m", 4, 3.99, ASK),
    ("anchoring.tier_sizes", {}, f"{TIERS}.4.breadth_m", 1.5, 1.49, ASK),
    ("anchoring.tier_sizes", tiers(HOUSE), f"{TIERS}.1.length_m", 2.5, 2.49, ASK),
    ("anchoring.second_cable", {}, "anchoring.chains.2.length_m", 155.9, 155.8, ASK),  # 467.5/3
    ("anchoring.second_cable", {}, "anchoring.chains", [{"length_m": 27.5}] * 17, [{"length_m": 467.5}], ASK),
    ("anchoring.second_cable", {"anchoring.chains": None}, "anchoring.wire_cables", [{"length_m": 351}] * 2, [{"length_m": 702}], ASK),
    ("anchoring.accessories_listed", {}, "anchoring.accessories", None, [], ASK),
    ("anchoring.rope_strengths", TOWLINE, "anchoring.towlines.1.breaking_load_kn", 180, 179, ASK),
    ("anchoring.rope_strengths", TOWLINE, "anchoring.towlines.1.breaking_load_kn", 900, 901, ASK),
    ("anchoring.rope_strengths", {"anchoring.towlines.1.diameter_mm": None}, "anchoring.towlines.1.breaking_load_kn", 2880, 2881, ASK),
    ("anchoring.rope_strengths", {}, "anchoring.mooring_ropes.1.breaking_load_kn", 81, 80, ASK),
    ("anchoring.rope_strengths", {"anchoring.mooring_ropes.1.diameter_mm": 30}, "anchoring.mooring_ropes.1.breaking_load_kn", 855, 856, ASK),
    ("anchoring.rope_strengths", {}, "anchoring.mooring_ropes.1.breaking_load_kn", 1116, 1117, ASK),
    ("anchoring.voyages", LARGE_TANKER, "anchoring.international_voyages", True, False, ASK),
    ("anchoring.voyages", LARGE_TANKER | {"anchoring.international_voyages": False}, "vessel.service", "coastal", "unrestricted", ASK),
    ("foredeck.proportions", {}, "foredeck.chain_stoppers.1.holds_kn", 5184, 5185, ASK),
    ("foredeck.proportions", {}, "foredeck.pipes.1.head_area_cm2", 66, 65, ASK),
    ("foredeck.proportions", {}, "foredeck.pipes.1.head_area_cm2", 3266, 3267, ASK),
    ("foredeck.exemption", {"foredeck.contracted_before_2004": True}, "foredeck.windlasses", [], [{}], ASK),
    ("foredeck.exemption", {}, f"{WINDLASS}.deck_height_m", 7.4, 7.41, ASK),
    ("foredeck.exemption", tiers(HOUSE), "foredeck.pipes.1.deck_height_m", 4.8, 4.81, ASK),
    ("foredeck.fittings_listed", {"foredeck.chain_stoppers": []}, "vessel.length_m", 79.9, 80, ASK),
    ("foredeck.fittings_listed", {"foredeck.hatches": []}, "anchoring.freeboard_m", 10, 9.99, ASK),
    ("foredeck.fittings_listed", {}, "foredeck.pipes", [{}], [], ASK),
    ("foredeck.ventilator_coamings", VENT, f"{PIPE}.height_mm", 900, 899, ASK),
    ("foredeck.ventilator_coamings", VENT | {f"{PIPE}.deck_height_m": 6}, f"{PIPE}.height_mm", 760, 759, FAIL),
    ("foredeck.ventilator_coamings", LOW_VENT, f"{PIPE}.deck_height_m", 5.41, 5.39, ASK),  # 1.8 + 2 × 1.8
    ("foredeck.ventilator_coamings", LOW_VENT | {f"{PIPE}.deck_height_m": 4}, f"{PIPE}.from_bow_m", 25.1, 25, ASK),
    ("foredeck.ventilator_coamings", {f"{PIPE}.height_mm": 400}, f"{PIPE}.kind", "air_pipe", "ventilator", FAIL),
    ("foredeck.ventilator_coamings", VENT | {f"{PIPE}.height_mm": 400, "openings.ventilators": [{"height_mm": 400, "thickness_mm": 8.6}]}, "openings.ventilators.1.lower_approved", True, False, FAIL),
    ("foredeck.ventilator_coamings", VENT | {f"{PIPE}.height_mm": 950}, f"{PIPE}.thickness_mm", 7.08, 7.07, FAIL),  # 6 + 2.5 × 34.3/80
    ("foredeck.ventilator_coamings", VENT | {f"{PIPE}.thickness_mm": 7}, f"{PIPE}.height_mm", 900, 950, FAIL),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.front_area_m2", 0.9, 0.89, ASK),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.front_area_m2", 3.6, 3.61, ASK),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.side_area_m2", 0.563, 0.562, ASK),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.side_area_m2", 9, 9.01, ASK),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.mass_t", 30.14, 30.15, FAIL),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.mass_t", 5.709, 5.708, FAIL),  # 58.8/(1.05 × 9.81)
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.bolt_groups.1.x_cm", 650, 651, ASK),
    ("foredeck.windlass_figures", {}, f"{WINDLASS}.bolt_groups.1.y_cm", 620, 621, ASK),
    ("towing.proportions", {}, "towing.fittings.1.design_load_kn", 1395, 1396, ASK),
    ("towing.proportions", {"towing.towline_break_kn": 1500}, "anchoring.towlines.1.breaking_load_kn", 1500, 1501, ASK),
    ("towing.exemption", {"towing.keel_laid_before_2007": True}, "towing.fittings", [], [{}], ASK),
    ("towing.exemption", OTHER, "towing.special_craft", False, True, ASK),
    ("towing.exemption", {"towing.special_craft": True, "towing.fittings": []}, "vessel.ship_type", "passenger", "container", ASK),
    ("towing.exemption", {"towing.common_structural_rules": True}, "vessel.ship_type", "bulk_carrier", "general_cargo", ASK),
    ("towing.exemption", {"towing.fittings": [], "access.built_before_2005": True}, "towing.keel_laid_before_2007", True, False, FAIL),
    ("towing.exemption", {"access.built_before_2005": True}, "towing.keel_laid_before_2007", None, False, FAIL),
    ("towing.towing_listed", {}, "towing.fittings.2.use", "all_towing", "winch", ASK),
    ("towing.towing_listed", {"towing.fittings": []}, "vessel.gross_tonnage", 499, 500, ASK),
    ("towing.deck_cargo", vessel(ship_type="container"), "towing.deck_cargo_area_m2", 100, 0, ASK),
    ("towing.deck_cargo", {}, "deck.bulwarks.1.timber", False, True, ASK),
    # 0.1 A may reach 63.5 before E leaves row D5, and A is 313 m² without the cargo.
    ("towing.deck_cargo", {f"{GRILLAGE}.cargo_load_kpa": 70}, f"{GRILLAGE}.length_m", 32, 33, ASK),
    ("towing.deck_cargo", {f"{GRILLAGE}.cargo_load_kpa": 70, f"{GRILLAGE}.length_m": 33}, "towing.deck_cargo_area_m2", 900, 300, ASK),
    ("towing.single_point_type", {"towing.single_point": [{}]}, "vessel.ship_type", "gas_carrier", "bulk_carrier", ASK),
    ("towing.single_point_type", {"towing.single_point": [{}]}, "vessel.ship_type", "combination_carrier", "other", ASK),
    ("access.exemption", SPACES, "access.built_before_2005", False, True, ASK),
    ("access.exemption", SPACES, "vessel.gross_tonnage", 500, 499, ASK),
    ("access.spaces_listed", SPACES, "access.spaces.1.height_m", 4.1, 4.09, ASK),
    ("access.spaces_listed", SPACES | vessel(ship_type="bulk_carrier", gross_tonnage=20_000), "access.spaces.1.kind", "hold", "tank", ASK),
    ("access.spaces_listed", SPACES | {"access.passageways": []}, "access.spaces.1.longitudinal_walkways_m", [], [2], ASK),
]
# fmt: on


@pytest.mark.parametrize(
    ("name", "changes", "field", "good", "bad", "outcome"),
    [*HULL, *RUDDER, *HATCHES, *DOORS, *DECK, *OUTFIT],
    ids=lambda part: "" if isinstance(part, dict | list) else None,
)
def test_both_sides(name, changes, field, good, bad, outcome):
    assert finding(name, changes | {field: good}).outcome in ("pass", "not_applicable")
    assert finding(name, changes | {field: bad}).outcome == outcome


def test_a_spades_cone_fails_below_what_the_highest_centroid_needs():
    # M = 4/3 F = 392.6 kN·m beside T_R = 73.6 kN·m. With K_s = 0.877, 4.2 × ∛K_s × (T_R² + 4/3 M²)^(1/6) is 310.2 mm.
    outcomes = [finding("rudder.stock_at_cone", rudder(cone__diameter_mm=mm)).outcome for mm in (311, 310)]
    assert outcomes == [ASK, FAIL]


@pytest.mark.parametrize(("lever", "required"), [(2.3, 371), (0.1, 311)])
def test_a_direct_calculation_sizes_the_cone_but_cannot_unload_it(lever, required):
    changes = SPADE | rudder(direct__coupling_moment_nm=lever * FORCE, cone__diameter_mm=required - 1)
    found = finding("rudder.stock_at_cone", changes)
    assert (found.required, found.outcome) == (required, FAIL)
