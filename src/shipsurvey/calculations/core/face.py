"""The figures on a certificate's face. Each is given or computed in an assessment, or copied from an approved paper."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from shipsurvey.calculations.core.report import Report
from shipsurvey.domain.events import Figure
from shipsurvey.domain.words import FIGURES
from shipsurvey.text import Text

DIMENSIONS = ("length_m", "breadth_m", "depth_m")
Figures = Mapping[str, object]

_TOO_SMALL = Text("{} mm 小于计算所得的最小干舷 {} mm", "{} mm is less than the {} mm that was computed as the least")
_TOO_DEEP = Text("{} mm 不小于型深 {} m", "{} mm is not less than the depth, {} m")
_OVER_GROSS = Text("{} 大于总吨位 {}", "{} is more than the gross tonnage, {}")


@dataclass(frozen=True)
class Face:
    stated: tuple[str, ...] = DIMENSIONS
    """Fields of the particulars' `vessel`."""
    computed: Mapping[str, str] = field(default_factory=dict)
    """For each of the others, the result that gives it."""
    least_freeboard: str = ""
    """The result that a copied freeboard may not undercut."""

    def __post_init__(self) -> None:
        if unknown := set(self.names) - FIGURES.keys():
            raise ValueError(f"domain/words.py has no label in FIGURES for {', '.join(sorted(unknown))}")

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.stated, *self.computed)

    def assessed(self, facts: Figures, report: Report | None) -> dict[str, object]:
        """Those that an assessment gives."""
        results = report.values if report else {}
        figures = {name: facts.get(name) for name in self.stated}
        figures |= {name: results.get(result) for name, result in self.computed.items()}
        return {name: figure for name, figure in figures.items() if figure is not None}

    def still_copied(self, copied: Mapping[str, Figure], assessed: Figures) -> dict[str, Figure]:
        """A figure that has since been computed, or assessed as another, takes the place of its copy."""
        return {
            name: figure
            for name, figure in copied.items()
            if name not in assessed or (name in self.stated and assessed[name] == figure.value)
        }

    def contradictions(self, figures: Figures, report: Report | None) -> Iterator[tuple[str, Text]]:
        """Each figure that cannot be right beside the others."""
        freeboard, depth = figures.get("freeboard_mm"), figures.get("depth_m")
        least = report.values.get(self.least_freeboard) if report else None
        if isinstance(freeboard, int | float):
            if isinstance(least, int | float) and freeboard < least:
                yield "freeboard_mm", _TOO_SMALL.format(f"{freeboard:g}", f"{least:g}")
            if isinstance(depth, int | float) and freeboard >= 1000 * depth:
                yield "freeboard_mm", _TOO_DEEP.format(f"{freeboard:g}", f"{depth:g}")
        net, gross = figures.get("net_tonnage"), figures.get("gross_tonnage")
        if isinstance(net, int | float) and isinstance(gross, int | float) and net > gross:
            yield "net_tonnage", _OVER_GROSS.format(f"{net:g}", f"{gross:g}")
