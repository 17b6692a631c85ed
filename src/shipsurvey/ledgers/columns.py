"""The columns of a ledger, and the names that offices give them."""

import re
from functools import lru_cache
from typing import NamedTuple

from shipsurvey.domain import details
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.numbers import UNITS
from shipsurvey.text import Text

EXTRA, IGNORE = "extra", "ignore"
MAX_HEADING = 120


class Named(NamedTuple):
    heading: Text
    also: str = ""
    """Surest first: where two columns could be one field, the earlier name wins and the other is kept as extra."""


# The columns that are not a vessel's own details.
_OWNER = {
    "owner": Named(
        Text("船舶所有人", "Owner"),
        "所有人|船舶所有人名称|所有人名称|船舶所有人姓名|所有人姓名|渔船所有人|船舶所有权人|所有权人|船东"
        "|船东名称|船东姓名|船主|船主姓名|船主名称|现船主|现所有人|渔船所有人名称|船舶所有者|所有者"
        "|shipowner|owner name|vessel owner|registered owner",
    ),
}
_OWNERS_CONTACT = {
    "owner_phone": Named(Text("联系电话", "Owner's phone")),
    "owner_other_phones": Named(Text("其他电话", "Other phones")),
    "owner_address": Named(Text("联系地址", "Owner's address")),
    "owner_email": Named(Text("电子邮箱", "Owner's email")),
}
# A contact's headings are too many to list: 船主手机号码, 联系电话2, Owner's tel. One that says whose else it is,
# such as 船长电话 or 船厂地址, is not matched.
_OWNERS = "(?:(?:船舶|渔船)?所有权?人|船主|船东|渔民|(?:ship|vessel)?owners?)?(?:联系人?|联络|常用|contact)?"
_PHONE = (
    "(?:移动|固定|家庭|住宅|办公|备用|其他)?(?:电话|手机|座机|固话)(?:号码?)?|(?:mobile|cell|(?:tele)?phone|tel)(?:no)?"
)
_CONTACTS = {
    "owner_phone": f"(?:联系方式|联系号码|contactno|landline|{_PHONE}){{1,2}}",
    "owner_address": "(?:通讯|通信|家庭|详细|居住|邮寄|户籍|现)?(?:地址|住址|住所)|(?:postal|mailing|home)?address",
    "owner_email": "(?:电子)?邮[箱件](?:地址)?|email(?:address)?",
}
CONTACTS = tuple(_OWNERS_CONTACT)
"""These go to the owner's record, and never into a vessel's history."""
_CYCLE = {
    "certificate_no": Named(
        Text("证书编号", "Certificate no."),
        "检验证书编号|船检证书编号|渔业船舶检验证书编号|船舶检验证书编号|检验证书号|检验证编号|适航证书编号"
        "|证书号|证书号码|cert no",
    ),
    "rulebook": Named(Text("适用规则", "Rulebook"), "检验规则|适用规范"),
    "category": Named(Text("类别", "Category"), "设施类别|船舶类别"),
    "area": Named(
        Text("航区", "Area"), "航行区域|核定航区|准予航行区域|航区等级|navigation area|service area|trading area"
    ),
}
_DATES = {
    "issued_on": Named(
        Text("发证日期", "Issued on"),
        "签发日期|证书签发日期|证书发证日期|检验证书签发日期|检验证书发证日期|发证时间|签发时间|issue date"
        "|date of issue|date issued|issued date|certificate issued|certificate issue date|issued",
    ),
    "valid_until": Named(
        Text("证书有效期至", "Valid until"),
        "检验证书有效期|检验证书有效期至|渔业船舶检验证书有效期|渔业船舶检验证书有效期至|船舶检验证书有效期"
        "|适航证书有效期|检验有效期|检验证使用有效期至"
        "|船检证书有效期|证书有效期|证书有效期限|证书有效日期|证书到期日|证书到期日期|证书到期时间"
        "|证书届满日|检验证书到期日|有效期至|有效期止|有效期截止日期|有效截止日期|有效期届满日|有效期"
        "|有效期限|有效日期|到期日|到期日期|到期时间|届满日|届满日期|下次换证检验日期|换证检验到期日"
        "|下次特检日期|下次特别检验日期|certificate valid until|certificate expiry|certificate expiry date"
        "|certificate expires|expiry date|date of expiry|expiration date|expiry|expiration|expires"
        "|expires on|valid to|valid till|valid through|validity|next special survey|next renewal survey",
    ),
    "last_survey_on": Named(
        Text("最近检验日期", "Last survey"),
        "上次检验日期|最近一次检验日期|最后检验日期|末次检验日期|上次检验时间|最近检验时间|上次检验"
        "|最後檢查日期|最后一次检验日期|实际检验日期|检验完成日期|检验日期|检验时间|上次年检日期|年检日期|年度检验日期"
        "|last survey date"
        "|date of last survey|last surveyed|last inspection|last inspection date|survey date|date of survey"
        "|surveyed on|inspection date",
    ),
    "assumed_through": Named(Text("视为已检验至", "Surveys assumed through")),
    "status": Named(Text("证书状态", "Status")),
    "next_survey": Named(Text("下次检验", "Next survey")),
    "window_opens": Named(Text("窗口开始", "Window opens")),
    "window_closes": Named(Text("窗口截止", "Window closes")),
    "last_survey_kind": Named(
        Text("最近检验种类", "Kind of last survey"),
        "上次检验种类|最近检验类别|上次检验类别|最近检验类型|上次检验类型|检验种类|检验类别|检验类型"
        "|last survey kind|last survey type|船舶检验类型|船舶检验种类|船舶检验类别|本次检验种类|survey kind"
        "|survey type|type of survey",
    ),
    "next_anniversary": Named(
        Text("下次周年日", "Next anniversary"), "新周年日|周年日|周年日期|anniversary|anniversary date"
    ),
    "intermediate_on": Named(
        Text("中间检验日期", "Intermediate survey on"),
        "中间检验完成日期|上次中间检验日期|中间检验时间|中检日期|intermediate survey date|last intermediate survey",
    ),
    "special": Named(
        Text("特别定期检验", "Special-survey certificate"), "特别定期检验证书|是否特别定期检验|special periodic survey"
    ),
    "extended_until": Named(
        Text("展期至", "Extended until"), "证书展期至|展期有效期至|展期到期日|延期至|extended to|extension until"
    ),
    "temporary_until": Named(
        Text("临时证书有效期至", "Temporary certificate until"),
        "临时证书有效期|临时证书到期日|临时证书至|temporary until|temporary certificate expiry",
    ),
}
# Each group keeps its place in an export, after this detail.
_FOLLOWING = {"home_port": _OWNER, "vessel_type": _CYCLE, "built_on": _DATES | _OWNERS_CONTACT}


def _in_export_order() -> dict[str, Named]:
    found = {}
    for name, about in details.FIELDS.items():
        found[name] = Named(about.heading or about.label, about.also)
        found |= _FOLLOWING.get(name, {})
    return found


_COLUMNS = _in_export_order()
HEADINGS = {field: named.heading for field, named in _COLUMNS.items()}
DERIVED = ("status", "next_survey", "window_opens", "window_closes")
FIELDS = tuple(field for field in HEADINGS if field not in DERIVED)
REASON = Text("未导入原因", "Reason not imported")

_NAMES = {field: named.also for field, named in _COLUMNS.items() if named.also}
_NAMES[IGNORE] = f"序号|序|行号|no|#|s/n|serial no|row|{REASON.zh}|{REASON.en}"
BRACKETS = re.compile(r"[(\[【〔]([^()\[\]【】〔〕]*)[)\]】〕]")
# What brackets may hold without changing a heading's meaning. 有效期(国籍证书) is another column altogether.
_ASIDE = re.compile(r"|[lbd]|loa|gt|nt|总吨|必填|选填|required|optional|文本|日期|年月日|年/月/日|[ymd]+[-./][-./ymd]+")
_NUMBERING = re.compile(r"^\d\d?[.、] ?(?=[一-鿿])")
_TRAILING_UNIT = re.compile(r"(.*[^a-z厘毫])([a-z]{1,2}|[厘毫]?米|千瓦|马力|英尺|吨)")


class Guess(NamedTuple):
    field: str
    rank: int
    unit: str = ""


def fold(heading: str) -> str:
    """The form under which headings match across case, width, spaces and punctuation."""
    folded = re.sub(r"[\W_]", "", plain(heading).lower().replace("number", "no").replace("#", "no"))
    return folded.replace("時", "时").translate(_SIMPLIFIED)


_SIMPLIFIED = str.maketrans(
    "檢記號總噸淨長寬證書發機稱編碼驗類區東漁業國電話聯絡繫郵訊狀態況備註說結論銷報廢滅現過執許撈險員營運適級屆滿簽換臨間",
    "检记号总吨净长宽证书发机称编码验类区东渔业国电话联络系邮讯状态况备注说结论销报废灭现过执许捞险员营运适级届满签换临间",
)


def is_aside(words: str) -> bool:
    """Whether these words in brackets leave a heading's meaning as it was."""
    words = re.sub(r"单位:?|\s", "", words)
    return words in UNITS or _ASIDE.fullmatch(words) is not None


def _known() -> dict[str, Guess]:
    known: dict[str, Guess] = {}
    for field, names in _NAMES.items():
        known |= {fold(name): Guess(field, rank) for rank, name in enumerate(names.split("|"), 1)}
    for field, heading in HEADINGS.items():
        for name in (heading.zh, heading.en, field):
            known[fold(BRACKETS.sub("", name))] = Guess(IGNORE if field in DERIVED else field, 0)
    return known


_KNOWN = _known()


@lru_cache(4096)
def recognise(heading: str) -> Guess | None:
    """The field that a heading names, and the unit that it states. Nothing is matched by mere likeness."""
    if len(heading) > MAX_HEADING:
        return None
    text = plain(heading).lower().strip(" :*")
    text = _NUMBERING.sub("", text)
    if guess := _KNOWN.get(fold(text)) or _contact(text):
        return guess
    unit = ""
    for aside in BRACKETS.finditer(text):
        words = re.sub(r"单位:?|\s", "", aside[1])
        if is_aside(words):
            text, unit = text.replace(aside[0], " "), UNITS.get(words, unit) if words != "l" else unit
    tail = _TRAILING_UNIT.fullmatch(text.strip())
    if tail and tail[2] in UNITS and not unit and fold(text) not in _KNOWN:
        text, unit = tail[1], UNITS[tail[2]]
    guess = _KNOWN.get(fold(text)) or _KNOWN.get(fold(re.sub(r"(?<=[长宽深]) ?[lbd]\b", "", text))) or _in_parts(text)
    return guess._replace(unit=unit) if guess else None


def _contact(text: str) -> Guess | None:
    """It may be in both languages, or have an aside such as (手机) or (必填)."""
    asides = [fold(aside) for aside in BRACKETS.findall(text) if not _ASIDE.fullmatch(aside)]
    folded = fold(BRACKETS.sub("", text))
    for field, names in _CONTACTS.items():
        name = f"{_OWNERS}(?:{names})?[1-9一二三]?"
        if re.fullmatch(f"(?:{_OWNERS}(?:{names})[1-9一二三]?){{1,2}}", folded):
            return Guess(field, 1) if all(re.fullmatch(name, aside) for aside in asides) else None
    return None


def _in_parts(text: str) -> Guess | None:
    """Two names for one field: 船舶登记号/船检号, or 船名 Vessel name."""
    for parts in (text.split("/"), re.findall(r"[一-鿿]+|[a-z][^一-鿿]*", text)):
        guesses = [_KNOWN.get(fold(part)) for part in parts]
        if len(guesses) > 1 and all(guesses) and len({guess.field for guess in guesses if guess}) == 1:
            return min(guess for guess in guesses if guess)
    return None
