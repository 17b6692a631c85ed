"""Hydrostatics of a closed triangle mesh, exact for the mesh.

Axes are x forward, y to port and z up from the baseline, in metres. A positive heel puts starboard down, and a positive
trim the bow.
"""

from shipsurvey.calculations.shared.hydrostatics.equilibrium import Afloat, at_draught, float_free, level_lcg_m
from shipsurvey.calculations.shared.hydrostatics.files import read_hull
from shipsurvey.calculations.shared.hydrostatics.hull import Hull

__all__ = ["Afloat", "Hull", "at_draught", "float_free", "level_lcg_m", "read_hull"]
