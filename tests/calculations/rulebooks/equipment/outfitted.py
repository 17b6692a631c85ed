"""A ship to vary in tests of chapters 8 to 11."""

from shipsurvey.calculations.core.evaluation import Evaluation
from shipsurvey.calculations.core.rulebook import no_files
from shipsurvey.calculations.rulebooks.equipment import outfit
from shipsurvey.calculations.rulebooks.equipment.book import RULEBOOK

SHIP = {"ship_type": "general_cargo", "length_m": 100, "breadth_m": 16, "gross_tonnage": 4200, "deadweight_t": 5600}
TANKER = {"ship_type": "oil_tanker", "gross_tonnage": 60_000, "deadweight_t": 100_000}
BULKER = {"ship_type": "bulk_carrier", "gross_tonnage": 20_000}


def numbered(number):
    """Inputs that give this equipment number: by the displacement alone, with 40 tiers of 160 above 10,000."""
    tiers = [{"length_m": 0.001, "breadth_m": 16, "height_m": 5}] * (40 if number > 10_000 else 0)
    return {"displacement_t": (number - 160 * len(tiers)) ** 1.5, "freeboard_m": 0, "tiers": tiers}


def worked(section, vessel=None, anchoring=None, **given):
    """The results of one section, for a ship of equipment number 800 (D5) unless `anchoring` says otherwise."""
    sections = {"anchoring": numbered(800) | {"anchor_kind": "stockless", "chain_grade": 2} | (anchoring or {})}
    sections["towing"] = {"deck_cargo_area_m2": 0}
    sections[section] = sections.get(section, {}) | given
    particulars = RULEBOOK.parse({"vessel": SHIP | (vessel or {}), **sections})
    subjects = [subject for subject in outfit.SUBJECTS if subject.name == section]
    return Evaluation(particulars, no_files).report(RULEBOOK.id, subjects)


def row_check(name, row, vessel=None, anchoring=None, **given):
    """The check `section.list.check` of a list with this one row."""
    section, rows, member = name.split(".")
    checks = worked(section, vessel, anchoring, **given, **{rows: [row]}).checks
    return checks.get(name) or checks[f"{section}.{rows}.1.{member}"]
