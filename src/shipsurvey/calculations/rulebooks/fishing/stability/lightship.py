"""The inclining test, and how closely the calculation must agree with it (Part 6, 1.3 and 1.4.1.2)."""

from shipsurvey.calculations.core import Finding, NotApplicable, Subject, at_most, check, for_surveyor, holds, value
from shipsurvey.calculations.rulebooks.fishing.stability.inputs import TESTS, StabilityInputs
from shipsurvey.calculations.rulebooks.fishing.vessel import Vessel
from shipsurvey.text import Text


class Lightship(Subject):
    name = "stability"
    title = Text("倾斜试验", "Inclining test")
    vessel: Vessel
    given: StabilityInputs

    @value("6-1.3.1.1", zh="应做的试验", en="Test required", covers=["6-1.3.1.2", "6-1.3.1.3"])
    def test_required(self) -> Text:
        if self.given.has("test") and self.given.test.materially_altered:
            self.cite("6-1.3.1.3")
        elif self.vessel.length_m < 20:
            self.cite("6-1.3.1.2")
            return TESTS["rolling"]
        return TESTS["inclining"]

    @check(
        "6-1.3.1", zh="已做规定的试验", en="The required test was made", covers=["6-1.3.2.1", "6-1.3.2.3", "6-1.3.2.4"]
    )
    def test(self) -> Finding:
        required = self.test_required
        if not self.given.has("test"):
            return Finding("missing_input", required=required, missing=("stability.test",))
        test = self.given.test
        if test.method in ("sister", "similar") and not test.materially_altered:
            return for_surveyor(
                "免做倾斜试验须经验船部门同意；验船师应核对所依据的数据。",
                "The survey authority must agree to waive the test; the surveyor must sight the data relied on.",
            )
        if test.method == "rolling" and required == TESTS["rolling"]:
            return holds(lambda: test.roll_period_s > 0, required, required)
        waivable = required == TESTS["inclining"] and not test.materially_altered
        if waivable and test.method != "inclining" and self.given.deckhouse == "none":
            raise NotApplicable  # 1.3.2.4
        return holds(lambda: test.method == "inclining", required, TESTS[test.method])

    @check("6-1.3.2.2", "%", zh="空船重量与首制船的偏差", en="Lightship against the lead vessel's")
    def sister_weight(self) -> Finding:
        self._only_by("sister")
        test = self.given.test
        return at_most(test.sister_tolerance_percent, lambda: self._deviation(test.weight_t, test.lead_weight_t))

    @check("6-1.4.1.2", "%", zh="空船排水量与试验结果的误差", en="Lightship against the test")
    def lightship_weight(self) -> Finding:
        self._only_by("inclining")
        return at_most(2, lambda: self._deviation(self.given.lightship.weight_t, self.given.test.weight_t))

    @check("6-1.4.1.2", "%", zh="空船重心高度与试验结果的误差", en="Lightship KG against the test")
    def lightship_kg(self) -> Finding:
        self._only_by("inclining")
        return at_most(5, lambda: self._deviation(self.given.lightship.z_m, self.given.test.kg_m))

    @check("6-1.4.1.2", "%", zh="空船初重稳距与试验结果的误差", en="Lightship GM against the test")
    def lightship_gm(self) -> Finding:
        self._only_by("inclining")
        return at_most(5, lambda: self._deviation(self.given.lightship.gm_m, self.given.test.gm_m))

    def _only_by(self, method: str) -> None:
        """While the method is unknown, `test` alone reports it missing."""
        if not (self.given.has("test") and self.given.test.has("method") and self.given.test.method == method):
            raise NotApplicable

    def _deviation(self, found: float, reference: float) -> float:
        return self.compute("100 × abs(x − x₀)/x₀", x=found, x0=reference)
