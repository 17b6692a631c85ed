"""Who a vessel is. Each field is described here alone.

The description gives its form control and command option, its ledger and export column, and its row on pages and
certificates. A new field goes last and has a default, since this is part of the stored format.
"""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, Literal

from shipsurvey.reading.validation import Strict
from shipsurvey.text import Text

Kind = Literal["words", "identifier", "imo", "length", "tonnage", "power", "day"]


@dataclass(frozen=True)
class About:
    label: Text
    kind: Kind = "words"
    heading: Text | None = None
    """Its column in an export, if that is not the label."""
    also: str = ""
    """Other headings that ledgers give it, surest first, with | between them."""
    most: float | None = None
    """A ledger's figure above this is taken to be in the wrong unit."""
    searched: bool = False
    """A vessel can be found by any part of it."""
    is_fact: bool = False
    """Regimes and checklists may turn on it."""


class Details(Strict):
    """What matters to one rulebook only, such as the area, is a fact of that cycle instead."""

    office_id: int
    owner_id: int | None = None
    extra: dict[str, str] = {}
    """A ledger's other columns."""

    registration_no: Annotated[
        str,
        About(
            Text("船检登记号", "Registration number"),
            "identifier",
            heading=Text("船检登记号", "Registration no."),
            also="船舶检验登记号|渔船检验登记号|检验登记号|船检登记号码|船检登记编号|船检号|船舶登记号|登记号"
            "|登记号码|登记编号|船舶登记号码|渔船登记号|注册号|survey registration no|registration|reg no"
            "|register no|official no|class no",
            searched=True,
        ),
    ]
    name: Annotated[
        str,
        About(
            Text("船名", "Name"),
            also="中文船名|船名中文|船舶名称|渔船名称|现船名|渔船船名|渔船名|船名号|设施名称|浮动设施名称|中文名称|中文名"
            "|vessel name|ship name|ship's name|name of ship|name of vessel|boat name|chinese name|名称|船号"
            "|vessel|ship",
            searched=True,
        ),
    ]
    name_en: Annotated[
        str | None,
        About(
            Text("英文船名", "Name in English"),
            heading=Text("英文船名", "English name"),
            also="船名英文|英文名称|英文名|船舶英文名称|name en|name english|vessel name english|ship name english",
            searched=True,
        ),
    ] = None
    vessel_code: Annotated[
        str | None,
        About(
            Text("船舶识别号或渔船编码", "Vessel code"),
            "identifier",
            heading=Text("船舶编码", "Vessel code"),
            also="渔船编码|渔船编号|船舶识别号|船舶识别码|船舶编号|ship code|vessel id|ship id|ship identification no",
            searched=True,
        ),
    ] = None
    imo: Annotated[
        str | None,
        About(
            Text("IMO 编号", "IMO number"),
            "imo",
            heading=Text("IMO编号", "IMO number"),
            also="imo|imo号|imo号码|国际海事组织编号",
            searched=True,
        ),
    ] = None
    call_sign: Annotated[
        str | None,
        About(
            Text("呼号", "Call sign"),
            "identifier",
            also="船舶呼号|无线电呼号|国际呼号|ircs|signal letters|radio call sign",
            searched=True,
        ),
    ] = None
    flag: Annotated[str | None, About(Text("船旗国", "Flag"), also="船旗|国籍|船籍国|flag state|nationality")] = None
    home_port: Annotated[
        str | None,
        About(
            Text("船籍港", "Home port"), also="船籍港名称|登记港|注册港|港籍|母港|port of registry|registry port|port"
        ),
    ] = None
    vessel_type: Annotated[
        str | None,
        About(
            Text("船舶类型", "Type"),
            heading=Text("船舶类型", "Vessel type"),
            also="船舶种类|船舶类型及用途|渔船类型|渔船种类|设施类型|船型|船种|ship type|type of ship|type of vessel"
            "|类型|type",
            is_fact=True,
        ),
    ] = None
    length_m: Annotated[
        float | None,
        About(
            Text("船长（m）", "Length (m)"),
            "length",
            heading=Text("船长(m)", "Length (m)"),
            also="船舶长度|长度|船舶总长|总长|总长度|垂线间长|两柱间长|vessel length|ship length|length overall"
            "|overall length|loa|lbp|lpp|长",
            most=500,
            is_fact=True,
        ),
    ] = None
    breadth_m: Annotated[
        float | None,
        About(
            Text("型宽（m）", "Breadth (m)"),
            "length",
            heading=Text("型宽(m)", "Breadth (m)"),
            also="船宽|船舶型宽|宽度|moulded breadth|molded breadth|breadth moulded|beam|width|宽",
            most=150,
            is_fact=True,
        ),
    ] = None
    depth_m: Annotated[
        float | None,
        About(
            Text("型深（m）", "Depth (m)"),
            "length",
            heading=Text("型深(m)", "Depth (m)"),
            also="船深|船舶型深|深度|moulded depth|molded depth|depth moulded|深",
            most=100,
            is_fact=True,
        ),
    ] = None
    gross_tonnage: Annotated[
        float | None,
        About(
            Text("总吨位", "Gross tonnage"),
            "tonnage",
            also="总吨|船舶总吨位|船舶总吨|gt|gross tons|grt|吨位|tonnage",
            most=600_000,
            is_fact=True,
        ),
    ] = None
    net_tonnage: Annotated[
        float | None,
        About(Text("净吨位", "Net tonnage"), "tonnage", also="净吨|船舶净吨位|nt|net tons|nrt", most=600_000),
    ] = None
    engine_kw: Annotated[
        float | None,
        About(
            Text("主机功率（kW）", "Engine power (kW)"),
            "power",
            heading=Text("主机功率(kW)", "Engine power (kW)"),
            also="主机总功率|主机额定功率|主机标定功率|总功率|main engine power|engine kw"
            "|额定功率|标定功率|功率|power|engine",
            most=200_000,
        ),
    ] = None
    built_on: Annotated[
        date | None,
        About(
            Text("建造完工日期", "Completed on"),
            "day",
            heading=Text("建造完工日期", "Built on"),
            also="建造日期|建成日期|完工日期|建造完工时间|船舶建造时间|船舶建造日期|建造时间|建成时间|建造年月"
            "|date of build|build date|date built|built date|completion date|built",
            is_fact=True,
        ),
    ] = None


FIELDS = {
    name: about for name, field in Details.model_fields.items() for about in field.metadata if isinstance(about, About)
}


def of_kind(*kinds: Kind) -> tuple[str, ...]:
    return tuple(name for name, about in FIELDS.items() if about.kind in kinds)
