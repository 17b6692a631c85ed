"""What wire and fibre ropes share: they come in coils, and are sampled by the coil."""

from collections.abc import Callable
from typing import Annotated

from pydantic import Field

from shipsurvey.calculations.core import Finding, Section, at_least, given, optional

Diameter = Annotated[float, Field(gt=0, le=300)]


class CoilInputs(Section):
    diameter_mm: float = given("公称直径", "Nominal diameter", ge=3, le=250)
    coils: int = given("卷数", "Number of coils", ge=1, le=200)
    coil_length_m: float = given("每卷长度", "Length of each coil", gt=0, le=10_000)
    made_continuously: bool = optional("同机同料连续制成后分卷", "Cut from one continuous run of one machine", False)
    sound: bool = given("每卷外观和尺寸检查合格", "Every coil is sound to the eye and true to size")

    def sampling(self, taken: Callable[[], int]) -> Finding:
        return at_least(1 if self.made_continuously else self.coils, taken)
