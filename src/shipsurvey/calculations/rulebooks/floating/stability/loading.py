"""The loads that this book adds to those listed: what a crane lifts, and what crosses a bridge."""

from shipsurvey.calculations.core import MissingInput
from shipsurvey.calculations.rulebooks.floating.stability.crane import Crane
from shipsurvey.calculations.rulebooks.floating.stability.traffic import Traffic
from shipsurvey.calculations.rulebooks.floating.vessel import Vessel
from shipsurvey.calculations.shared.stability.body import Body
from shipsurvey.calculations.shared.stability.loading import Loading, Mass


class FloatingLoading(Loading):
    vessel: Vessel
    crane: Crane
    traffic: Traffic

    @property
    def body(self) -> Body:
        """A catamaran is not to be worked as one box."""
        if self.vessel.catamaran and not (self.given.hull.file or self.given.hull.demihull_breadth_m):
            raise MissingInput("stability.hull.demihull_breadth_m")
        return super().body

    def further_masses(self) -> list[Mass]:
        return self.crane.masses() + self.traffic.masses()
