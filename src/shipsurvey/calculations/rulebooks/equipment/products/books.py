"""The rules for each kind of product: its subjects in the report's order, and the readings on which they rest."""

from shipsurvey.calculations.core import Rulebook
from shipsurvey.calculations.rulebooks.equipment.products import (
    accessory,
    anchor,
    chain,
    chain_loads,
    chain_tests,
    fibre_rope,
    glazed,
    links,
    mechanical,
    offshore_chain,
    side_scuttle,
    tarpaulin,
    window,
    wire_rope,
)
from shipsurvey.calculations.rulebooks.equipment.products.common import book
from shipsurvey.calculations.rulebooks.equipment.products.crosschecks import (
    accessories,
    anchors,
    chains,
    closures,
    ropes,
)
from shipsurvey.text import Text

PRODUCTS: dict[str, Rulebook] = {
    "anchor": book(
        Text("锚试验", "Test of an anchor"),
        [anchor.Anchor, anchor.Tests, anchor.EachProofTest, anchors.AnchorCrosschecks],
        [anchor.PIN, anchor.DROP, anchor.GENERAL_NDT],
    ),
    "chain": book(
        Text("锚链试验", "Test of anchor chain"),
        [
            chain.Chain,
            chain_tests.Breaking,
            chain_tests.EachLength,
            chain_tests.Dimensions,
            chain_tests.Mechanical,
            chains.ChainCrosschecks,
        ],
        [chain.LEAST_MASS, links.PROPORTIONS, mechanical.GRADE_2_WELD],
    ),
    "offshore_chain": book(
        Text("海上设施锚链试验", "Test of offshore mooring chain"),
        [
            offshore_chain.OffshoreChain,
            offshore_chain.Tests,
            offshore_chain.EachBreakingTest,
            offshore_chain.Dimensions,
            offshore_chain.Mechanical,
            chains.OffshoreCrosschecks,
        ],
        [offshore_chain.INTERVAL, chain_loads.WHOLE_KN, links.PROPORTIONS, mechanical.R3S_ROW],
    ),
    "accessory": book(
        Text("锚链附件试验", "Test of chain accessories"),
        [
            accessory.Accessory,
            accessory.EachBreakingTest,
            accessory.EachDimension,
            accessory.Mechanical,
            accessories.AccessoryCrosschecks,
        ],
        [mechanical.R3S_ROW, chain_loads.WHOLE_KN],
    ),
    "wire_rope": book(
        Text("钢丝绳试验", "Test of steel wire rope"),
        [wire_rope.WireRope, wire_rope.EachSample, ropes.WireRopeCrosschecks],
        [wire_rope.AT_10_MM],
    ),
    "fibre_rope": book(
        Text("纤维绳试验", "Test of fibre rope"),
        [fibre_rope.FibreRope, fibre_rope.EachSample, ropes.FibreRopeCrosschecks],
        [fibre_rope.BETWEEN_ROWS],
    ),
    "tarpaulin": book(
        Text("舱口防水布试验", "Test of hatch tarpaulins"),
        [tarpaulin.Tarpaulin, closures.TarpaulinCrosschecks],
        [tarpaulin.STRENGTH],
    ),
    "side_scuttle": book(
        Text("舷窗试验", "Test of side scuttles"),
        [side_scuttle.SideScuttle, side_scuttle.Specimens, closures.SideScuttleCrosschecks],
        [glazed.MATERIALS],
    ),
    "window": book(
        Text("方窗试验", "Test of windows"),
        [window.Window, window.Specimens, closures.WindowCrosschecks],
        [window.BETA, glazed.MATERIALS],
    ),
}
