"""Power, engines, tanks and wastes: the main particulars against the sections that describe them."""

from shipsurvey.calculations.core import Finding, at_most, consistent, crosscheck, likely
from shipsurvey.calculations.rulebooks.floating.crosschecks.facts import Facts, contradiction, doubt
from shipsurvey.calculations.shared import physics
from shipsurvey.calculations.shared.common import only_if
from shipsurvey.calculations.shared.crosschecking import worst
from shipsurvey.text import Text

MAJOR_GENERATOR_KVA = 375 / 0.8
"""At the usual power factor, a larger generator needs the engine of a major machinery space (5.1.4.15)."""
MOST_AIR_CHANGES = 100
"""In an hour, where 3.4.4.2 asks for 20."""
MOST_OPEN_AREA = 25
"""A strainer's or a flame screen's open area over the square of its pipe's bore, where the rules ask 2.4 and 0.8."""
LEAST_CORE_MM2 = 1.5  # Table 4.6.1.2


class Machinery(Facts):
    name = "machinery"
    title = Text("核对：机械设备与管系", "Crosschecks: machinery and piping")

    @crosscheck("3.1.1.1", zh="发动机和机器处所无遗漏", en="No engine or machinery space is left out")
    def engines_entered(self) -> Finding:
        generators = self.where("vessel.main_power", "generator") + self.where("products.machines.kind", "generator")
        large = [
            each.path
            for each in self.entered("products.machines.rating")
            if each.section.known().get("kind") == "generator" and each.value > MAJOR_GENERATOR_KVA
        ]
        return worst(
            self.implied(
                "vessel.diesel_engines",
                self.said("fire.emergency_pump.diesel"),
                zh="应急消防泵由柴油机驱动。",
                en="A diesel drives the emergency fire pump.",
            ),
            self.suggested(
                "vessel.diesel_engines",
                generators + self.said("vessel.major_machinery_spaces"),
                zh="发电机和重要机器处所通常有柴油机。",
                en="A generator or a major machinery space usually means a diesel.",
            ),
            self.suggested(
                "vessel.major_machinery_spaces",
                large,
                zh="该发电机的原动机超过 375 kW，其所在处所为重要机器处所。",
                en="The generator's engine is of over 375 kW, which makes its room a major machinery space.",
            ),
            doubt(
                self.denied("vessel.major_machinery_spaces") and self.denied("vessel.other_machinery_spaces"),
                "vessel.other_machinery_spaces",
                self.where("vessel.main_power", "generator") + self.said("machinery.pump_rooms"),
                zh="装有发电机或泵的处所是机器处所（5.1.4.14）。",
                en="A room with a generator or a pump is a machinery space (5.1.4.14).",
            ),
            self.implied(
                "machinery.essential_machinery",
                generators + self.said("fire.pumps", "fire.emergency_pumps"),
                zh="填有发电机或消防泵。",
                en="A generator or a fire pump is entered.",
            ),
            self.suggested(
                "machinery.exhausts",
                self.said("vessel.diesel_engines") if self._low_flash_oil() else [],
                zh="柴油机有排气管。",
                en="A diesel has an exhaust.",
            ),
        )

    def _low_flash_oil(self) -> bool:
        vessel = self.vessel
        return vessel.variant == "oil" and vessel.has("cargo_flash_point_c") and vessel.low_flash_cargo

    @crosscheck("3.2.1.1", zh="管系无遗漏", en="No piping is left out")
    def piping_entered(self) -> Finding:
        return worst(
            self.suggested(
                "machinery.ballast_tanks",
                self.said("machinery.ballast_pumps"),
                zh="填有压载泵。",
                en="A ballast pump is entered.",
            ),
            self.suggested(
                "machinery.sounding_bores_mm",
                self.said("machinery.ballast_tanks", "stability.tanks"),
                zh="每个液舱都应有测量管（3.2.4.3）。",
                en="Every tank must have a sounding pipe (3.2.4.3).",
            ),
            self.suggested(
                "machinery.strainers",
                self.said("escape.machinery_spaces.below_deck"),
                zh="甲板下的机器处所有舱底水吸口（3.2.2.1）。",
                en="A machinery space below deck has a bilge suction (3.2.2.1).",
            ),
            self.suggested(
                "machinery.fuel_vents",
                self.said("fire.fuels") + self.where("vessel.main_power", "generator"),
                zh="燃油舱柜应有空气管（3.2.4.1）。",
                en="A fuel tank must have an air pipe (3.2.4.1).",
            ),
        )

    @crosscheck("3.2.2.5", "mm²", zh="滤网和防火网与管径相称", en="Strainers and screens suit their pipes")
    def screens_suit(self) -> Finding:
        areas = self.entered("machinery.strainers.open_area_mm2") + self.entered("machinery.fuel_vents.open_area_mm2")
        return worst(
            *(
                likely(
                    at_most(MOST_OPEN_AREA * bore_mm**2, area.value),
                    *(area.path, area.section.path("pipe_bore_mm")),
                    zh="相对管径，通流面积过大。",
                    en="That is a very large open area for the pipe.",
                )
                for area in areas
                if (bore_mm := area.section.known().get("pipe_bore_mm"))
            )
        )

    @crosscheck("3.4.4.2", "m³/h", zh="抽风量与泵舱容积相称", en="The extraction suits the pump room")
    def extraction_suits(self) -> Finding:
        return worst(
            *(
                likely(
                    at_most(MOST_AIR_CHANGES * volume_m3, flow.value),
                    *(flow.path, flow.section.path("volume_m3")),
                    zh="换气次数过高，请核对数值和单位。",
                    en="That is very many changes of air. Check the figures and their units.",
                )
                for flow in self.entered("machinery.pump_rooms.extraction_m3_h")
                if (volume_m3 := flow.section.known().get("volume_m3"))
            )
        )


class Power(Facts):
    name = "electrical"
    title = Text("核对：电气装置", "Crosschecks: electrical installations")

    @crosscheck("4.2.1.1", zh="电气资料无遗漏", en="Nothing electrical is left out")
    def power_entered(self) -> Finding:
        unpowered = bool(self.where("vessel.main_power", "none"))
        generators = self.where("products.machines.kind", "generator")
        return worst(
            contradiction(
                unpowered,
                "vessel.main_power",
                self.said("electrical.shore_outlets"),
                zh="没有电源就不能对外供电。",
                en="It cannot supply ships with no power of its own.",
            ),
            doubt(
                unpowered,
                "vessel.main_power",
                self.where("vessel.category", "service") + self.said("products.machines", "electrical.earths.live_mm2"),
                zh="电机、电缆和服务类设施的报警、广播都需要电源。",
                en="Machines, cables, and a service facility's alarms and public address all need power.",
            ),
            doubt(
                bool(self.entered("products.machines")) and not generators,
                "products.machines",
                self.where("vessel.main_power", "generator"),
                zh="未列出作为主电源的发电机。",
                en="The generator that gives main power is not listed.",
            ),
            self.suggested(
                "products.machines",
                self.said("fire.pumps") if self.denied("vessel.diesel_engines") else [],
                zh="没有柴油机时，消防泵由电动机驱动。",
                en="With no diesel, a motor drives the fire pump.",
            ),
            self.suggested(
                "electrical.earths",
                self.where("vessel.main_power", "shore") + self.where("electrical.portables.protection", "earthed"),
                zh="岸电电缆和接地的可携设备都有接地导体（4.6.1.2）。",
                en="A shore cable, and earthed portable equipment, have earthing conductors (4.6.1.2).",
            ),
            self.suggested(
                "electrical.masts",
                self.said("signals.white_lights", "signals.red_lights") if self.above("vessel.decks", 1) else [],
                zh="环照灯通常装在桅顶，该桅应有避雷装置（4.6.4.1）。",
                en="All-round lights usually top a mast, which then needs a lightning conductor (4.6.4.1).",
            ),
        )

    @crosscheck("4.6.1.2", "mm²", zh="电缆的接地芯不大于载流芯", en="No cable's earth is larger than its live cores")
    def cores_suit(self) -> Finding:
        return worst(
            *(
                likely(
                    at_most(max(cable["live_mm2"], LEAST_CORE_MM2), earth.value),
                    *(earth.path, earth.section.path("live_mm2")),
                    zh="电缆中的接地导体很少大于载流导体。",
                    en="The earth in a cable is seldom larger than its live conductors.",
                )
                for earth in self.entered("electrical.earths.earth_mm2")
                if (cable := earth.section.known()).get("kind") in ("flexible", "fixed") and "live_mm2" in cable
            )
        )


class Wastes(Facts):
    name = "pollution"
    title = Text("核对：防止污染", "Crosschecks: pollution")

    @crosscheck("11.1.1.4", zh="不产生生活污水属实", en="It can really produce no sewage")
    def sewage_suits(self) -> Finding:
        return worst(
            doubt(
                bool(self.where("pollution.sewage", "none_produced")),
                "pollution.sewage",
                self.said("vessel.galleys", "passengers.toilets") + self.where("pollution.stores.waste", "sewage"),
                zh="有厨房、卫生间或生活污水柜的设施通常产生生活污水。",
                en="A facility with a galley, toilets or a sewage tank usually produces sewage.",
            )
        )

    @crosscheck("11.1.1.2", "m³", zh="主体容纳得下各储存舱", en="The hull can hold the stores")
    def stores_fit(self) -> Finding:
        volumes, vessel = self.entered("pollution.stores.volume_m3"), self.vessel
        only_if(volumes)
        hull_m3 = physics.OVERHANG * vessel.length_m * vessel.breadth_m * vessel.depth_m
        return consistent(
            at_most(hull_m3, sum(each.value for each in volumes)),
            *("pollution.stores", "vessel.length_m", "vessel.breadth_m", "vessel.depth_m"),
            zh="其容积之和大于整个主体；请核对是否误填为升。",
            en="Together they are larger than the whole hull. Check that they are not in litres.",
        )
