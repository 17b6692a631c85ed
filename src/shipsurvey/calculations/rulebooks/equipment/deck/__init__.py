"""Chapter 4: bulwarks, freeing ports, side scuttles, windows, ventilators and gangways."""

from shipsurvey.calculations.core import Subject
from shipsurvey.calculations.rulebooks.equipment.deck import bulwarks, freeing_ports, gangways, glazing, ventilators

SUBJECTS: list[type[Subject]] = [
    bulwarks.Bulwark,
    bulwarks.Rail,
    freeing_ports.Well,
    freeing_ports.OpenSuperstructure,
    gangways.Gangway,
    glazing.SideScuttle,
    glazing.Window,
    ventilators.Ventilator,
]
READINGS = [*freeing_ports.READINGS, *glazing.READINGS, *gangways.READINGS]
