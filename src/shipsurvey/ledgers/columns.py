"""The columns of a ledger, and the names that offices give them."""

import re
from functools import lru_cache
from typing import NamedTuple

from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import UNITS
from shipsurvey.text import Text

EXTRA, IGNORE = "extra", "ignore"
MAX_HEADING = 120

HEADINGS: dict[str, Text] = {
    "registration_no": Text("船检登记号", "Registration no."),
    "name": Text("船名", "Name"),
    "name_en": Text("英文船名", "English name"),
    "vessel_code": Text("船舶编码", "Vessel code"),
    "imo": Text("IMO编号", "IMO number"),
    "call_sign": Text("呼号", "Call sign"),
    "flag": Text("船旗国", "Flag"),
    "home_port": Text("船籍港", "Home port"),
    "owner": Text("船舶所有人", "Owner"),
    "vessel_type": Text("船舶类型", "Vessel type"),
    "certificate_no": Text("证书编号", "Certificate no."),
    "rulebook": Text("适用规则", "Rulebook"),
    "category": Text("类别", "Category"),
    "area": Text("航区", "Area"),
    "length_m": Text("船长(m)", "Length (m)"),
    "breadth_m": Text("型宽(m)", "Breadth (m)"),
    "depth_m": Text("型深(m)", "Depth (m)"),
    "gross_tonnage": Text("总吨位", "Gross tonnage"),
    "net_tonnage": Text("净吨位", "Net tonnage"),
    "engine_kw": Text("主机功率(kW)", "Engine power (kW)"),
    "built_on": Text("建造完工日期", "Built on"),
    "issued_on": Text("发证日期", "Issued on"),
    "valid_until": Text("证书有效期至", "Valid until"),
    "last_survey_on": Text("最近检验日期", "Last survey"),
    "assumed_through": Text("视为已检验至", "Surveys assumed through"),
    "status": Text("证书状态", "Status"),
    "next_survey": Text("下次检验", "Next survey"),
    "window_opens": Text("窗口开始", "Window opens"),
    "window_closes": Text("窗口截止", "Window closes"),
    "last_survey_kind": Text("最近检验种类", "Kind of last survey"),
    "next_anniversary": Text("下次周年日", "Next anniversary"),
    "intermediate_on": Text("中间检验日期", "Intermediate survey on"),
    "special": Text("特别定期检验", "Special-survey certificate"),
    "extended_until": Text("展期至", "Extended until"),
    "temporary_until": Text("临时证书有效期至", "Temporary certificate until"),
}
DERIVED = ("status", "next_survey", "window_opens", "window_closes")
FIELDS = tuple(field for field in HEADINGS if field not in DERIVED)
REASON = Text("未导入原因", "Reason not imported")

# Surest first: where two columns could be one field, the earlier name wins and the other column is kept as extra.
_NAMES = {
    "registration_no": "船舶检验登记号|渔船检验登记号|检验登记号|船检登记号码|船检登记编号|船检号|船舶登记号|登记号"
    "|登记号码|登记编号|船舶登记号码|渔船登记号|注册号|survey registration no|registration|reg no|register no"
    "|official no|class no",
    "name": "中文船名|船名中文|船舶名称|渔船名称|渔船船名|渔船名|船名号|设施名称|浮动设施名称|中文名称|中文名"
    "|vessel name|ship name|ship's name|name of ship|name of vessel|boat name|chinese name|名称|船号|vessel|ship",
    "name_en": "船名英文|英文名称|英文名|船舶英文名称|name en|name english|vessel name english|ship name english",
    "vessel_code": "渔船编码|渔船编号|船舶识别号|船舶识别码|船舶编号|ship code|vessel id|ship id"
    "|ship identification no",
    "imo": "imo|imo号|imo号码|国际海事组织编号",
    "call_sign": "船舶呼号|无线电呼号|signal letters|radio call sign",
    "flag": "船旗|国籍|船籍国|flag state|nationality",
    "home_port": "登记港|注册港|港籍|母港|port of registry|registry port|port",
    "owner": "所有人|船舶所有人名称|所有人名称|船舶所有人姓名|所有人姓名|渔船所有人|船舶所有权人|所有权人|船东"
    "|船东名称|船东姓名|船主|船主姓名|shipowner|owner name|vessel owner|registered owner",
    "vessel_type": "船舶种类|船舶类型及用途|渔船类型|渔船种类|设施类型|船型|船种|ship type|type of ship|type of vessel"
    "|类型|type",
    "certificate_no": "检验证书编号|船检证书编号|渔业船舶检验证书编号|船舶检验证书编号|检验证书号|证书号|证书号码"
    "|cert no",
    "rulebook": "检验规则|适用规范",
    "category": "设施类别|船舶类别",
    "area": "航行区域|核定航区|准予航行区域|航区等级|navigation area|service area|trading area",
    "length_m": "船舶长度|长度|船舶总长|总长|总长度|垂线间长|两柱间长|vessel length|ship length|length overall"
    "|overall length|loa|lbp|lpp|长",
    "breadth_m": "船宽|船舶型宽|宽度|moulded breadth|molded breadth|breadth moulded|beam|width|宽",
    "depth_m": "船深|船舶型深|深度|moulded depth|molded depth|depth moulded|深",
    "gross_tonnage": "总吨|船舶总吨位|船舶总吨|gt|gross tons|grt|吨位|tonnage",
    "net_tonnage": "净吨|船舶净吨位|nt|net tons|nrt",
    "engine_kw": "主机总功率|主机额定功率|主机标定功率|总功率|main engine power|engine kw|功率|power|engine",
    "built_on": "建造日期|建成日期|完工日期|建造完工时间|船舶建造时间|船舶建造日期|建造时间|建成时间|建造年月"
    "|date of build|build date|date built|built date|completion date|built",
    "issued_on": "签发日期|证书签发日期|证书发证日期|检验证书签发日期|检验证书发证日期|发证时间|签发时间|issue date"
    "|date of issue|date issued|issued date|certificate issued|certificate issue date|issued",
    "valid_until": "检验证书有效期|检验证书有效期至|渔业船舶检验证书有效期|渔业船舶检验证书有效期至|船舶检验证书有效期"
    "|船检证书有效期|证书有效期|证书有效期限|证书有效日期|证书到期日|证书到期日期|证书到期时间|证书届满日"
    "|检验证书到期日|有效期至|有效期止|有效期截止日期|有效截止日期|有效期届满日|有效期|有效期限|有效日期|到期日"
    "|到期日期|到期时间|届满日|届满日期|下次换证检验日期|换证检验到期日|下次特检日期|下次特别检验日期"
    "|certificate valid until|certificate expiry|certificate expiry date|certificate expires|expiry date"
    "|date of expiry|expiration date|expiry|expiration|expires|expires on|valid to|valid till|valid through|validity"
    "|next special survey|next renewal survey",
    "last_survey_on": "上次检验日期|最近一次检验日期|最后检验日期|末次检验日期|上次检验时间|最近检验时间|上次检验"
    "|检验完成日期|本次检验日期|检验日期|检验时间|上次年检日期|年检日期|年度检验日期|last survey date"
    "|date of last survey|last surveyed|last inspection|last inspection date|survey date|date of survey|surveyed on"
    "|inspection date",
    "last_survey_kind": "上次检验种类|最近检验类别|上次检验类别|最近检验类型|上次检验类型|检验种类|检验类别|检验类型"
    "|last survey kind|last survey type|survey kind|survey type|type of survey",
    "next_anniversary": "新周年日|周年日|周年日期|anniversary|anniversary date",
    "intermediate_on": "中间检验完成日期|上次中间检验日期|中间检验时间|中检日期|intermediate survey date"
    "|last intermediate survey",
    "special": "特别定期检验证书|是否特别定期检验|special periodic survey",
    "extended_until": "证书展期至|展期有效期至|展期到期日|延期至|extended to|extension until",
    "temporary_until": "临时证书有效期|临时证书到期日|临时证书至|temporary until|temporary certificate expiry",
    IGNORE: f"序号|序|行号|no|#|s/n|serial no|row|{REASON.zh}|{REASON.en}",
}
_BRACKETS = re.compile(r"[(\[【〔]([^()\[\]【】〔〕]*)[)\]】〕]")
# What brackets may hold without changing a heading's meaning. 有效期(国籍证书) is another column altogether.
_ASIDE = re.compile(r"|[lbd]|loa|gt|nt|总吨|必填|选填|required|optional|文本|日期|年月日|年/月/日|[ymd]+[-./][-./ymd]+")
_TRAILING_UNIT = re.compile(r"(.*[^a-z厘毫])([a-z]{1,2}|[厘毫]?米|千瓦|马力|英尺|吨)")


class Guess(NamedTuple):
    field: str
    rank: int
    unit: str = ""


def fold(heading: str) -> str:
    """The form under which headings match across case, width, spaces and punctuation."""
    folded = re.sub(r"[\W_]", "", plain(heading).lower().replace("number", "no").replace("#", "no"))
    return folded.replace("時間", "时间").translate(_SIMPLIFIED)


_SIMPLIFIED = str.maketrans(
    "檢記號總噸淨長寬證書發機稱編碼驗類區東漁業國", "检记号总吨净长宽证书发机称编码验类区东渔业国"
)


def _known() -> dict[str, Guess]:
    known: dict[str, Guess] = {}
    for field, names in _NAMES.items():
        known |= {fold(name): Guess(field, rank) for rank, name in enumerate(names.split("|"), 1)}
    for field, heading in HEADINGS.items():
        for name in (heading.zh, heading.en, field):
            known[fold(_BRACKETS.sub("", name))] = Guess(IGNORE if field in DERIVED else field, 0)
    return known


_KNOWN = _known()


@lru_cache(4096)
def recognise(heading: str) -> Guess | None:
    """The field that a heading names, and the unit that it states. Nothing is matched by mere likeness."""
    if len(heading) > MAX_HEADING:
        return None
    text = plain(heading).lower().strip(" :*")
    if guess := _KNOWN.get(fold(text)):
        return guess
    unit = ""
    for aside in _BRACKETS.finditer(text):
        words = re.sub(r"单位:?|\s", "", aside[1])
        if words in UNITS or _ASIDE.fullmatch(words):
            text, unit = text.replace(aside[0], " "), UNITS.get(words, unit) if words != "l" else unit
    tail = _TRAILING_UNIT.fullmatch(text.strip())
    if tail and tail[2] in UNITS and not unit and fold(text) not in _KNOWN:
        text, unit = tail[1], UNITS[tail[2]]
    guess = _KNOWN.get(fold(text)) or _KNOWN.get(fold(re.sub(r"(?<=[长宽深]) ?[lbd]\b", "", text))) or _in_parts(text)
    return guess._replace(unit=unit) if guess else None


def _in_parts(text: str) -> Guess | None:
    """Two names for one field: 船舶登记号/船检号, or 船名 Vessel name."""
    for parts in (text.split("/"), re.findall(r"[一-鿿]+|[a-z][^一-鿿]*", text)):
        guesses = [_KNOWN.get(fold(part)) for part in parts]
        if len(guesses) > 1 and all(guesses) and len({guess.field for guess in guesses if guess}) == 1:
            return min(guess for guess in guesses if guess)
    return None
