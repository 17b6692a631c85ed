"""Headings that are understood by their parts, and columns that only help in reading others."""

import re
from functools import lru_cache
from typing import NamedTuple

from shipsurvey.ledgers.columns import BRACKETS, fold, is_aside, recognise
from shipsurvey.ledgers.tables.wording import Whose, certificate_named, is_others
from shipsurvey.reading.identifiers import plain

ASPECTS = ("certificate_no", "issued_on", "valid_until")
"""What every certificate has, so that the heading alone may not say whose it is."""
SAID = ("status", "result", "remark")
PLACE = "原表标题"
"""In a workbook of rejected rows, the titles that each stood under."""


class Meaning(NamedTuple):
    role: str = ""
    whose: Whose = ""
    series: str = ""
    """For one of several columns that are taken together: the kind of survey, or a year."""


_YEARLY = r"(?:(?:19|20)\d\d年?度?|第?[一二三四五1-5][次年]度?|[1-5](?:st|nd|rd|th))"
_ASPECTS = {
    "valid_until": re.compile(
        "(?:使用)?有效(?:期限?|日期|时间)?(?:起止|截[止至]|届满|终止|结束|到期|至|止|到)(?:日期?|时间)?"
        "|有效(?:期限?|日期)"
        "|(?:到期|届满|期满)(?:日期?|时间)?|(?:dateof)?expir(?:y|es|ation|e)(?:date|on)?"
        "|valid(?:until|till|through|to|ity)"
    ),
    "issued_on": re.compile(
        "(?:发证|签发|颁发|核发|发放)(?:日期?|时间)|dateofissue|dateissued|issued?(?:date|on)|issued$"
    ),
    "certificate_no": re.compile(
        "(?<=[证书单照])(?:书?编号|号码?)$|(?:(?<=cert)|(?<=certificate)|(?<=permit)|(?<=se)|(?<=ce))no$"
    ),
}
_PERHAPS_EXPIRY = re.compile("(?:截[止至]|失效|终止)(?:日期?|时间)|enddate")
_NOT_A_DAY = re.compile(
    "是否|天数|月数|年限|提醒|预警|剩余|状态|情况|窗口|^下次(?!换证|特)|days|remind|^next(?!renewal|special)"
)
_OF_A_CERTIFICATE = re.compile(
    "(?:发证|签发|颁发)(?:机[关构]|单位|部门|地点?|人)|有效期?(?:[自起从]|开始|起始)|(?:起始|开始|生效)(?:日期?|时间)"
    "|^(?:编号|号码)$|issuedby|issuer|validfrom"
)
_OF_ANOTHER = re.compile(
    "船员(?:姓名|名称|职务)?|持证人|(?:保险|承保|投保)(?:公司|机构|金额|种类)|保[额费]|险种|起保日期|insurer"
    "|职务|适任(?:等级|职务)|(?:救生筏|灭火器|气瓶|.{0,4}合同)编?号|policyno"
)
_BARE = re.compile("(?:船舶|渔船)?(?:证书?|证件)?的?|cert(?:ificate)?")
_OURS = re.compile(
    "(?:内河|海洋|海上|沿海|国内|航行|小型|渔业|船舶|渔船|货船|客船|海船|浮动设施|船|法定|ship|vessel)*"
    "(?:检验|船检|适航|适渔|安全(?:[与和]环保)?|survey|inspection|seaworthiness|safety){1,2}(?:合格)?(?:证书?"
    "|cert(?:ificate)?){0,2}的?"
)
_KINDS = {
    "annual": "年度检验|年检|年审|annual(?:survey)?",
    "intermediate": "中间检验|期间检验|中检|intermediate(?:survey)?",
    "renewal": "换证检验|特别检验|特检|定期检验|(?:renewal|special)survey",
    "initial": "初次检验|建造检验|初检|initialsurvey",
    "any": "本次检验|本年度?检验|今年检验",
}
_DONE = "(?:完成|签证|签注)?(?:日期|时间|date|on)"
_ABOUT_SURVEYS = "(?:(?:历[年次])?(?:年度检验|检验|年检|签证)(?:记录|情况|签证|签注)?)?(?:上次|最近一?次?|last|dateof)?"
_ENGINE = r"(?:[左右中]舷?|第?[1-4一二三四][号台]?|no[1-4]|port|starboard|stbd)"
_ROLES = {
    "certificate_name": "(?:证书|证件|证照|许可证)(?:名称?|类型|种类|类别)|cert(?:ificate)?(?:name|type|kind)"
    "|typeofcertificate"
    "|document(?:name|type)?",
    "result": ".*(?:结论|结果|是否合格|是否通过)|(?:检验|年检|年审)(?:情况|意见|状态)|.*(?:result|outcome)"
    "|surveystatus",
    "status": ".*(?:状态|状况|现状)|(?:是否)?已?(?:注销|报废|拆解|吊销|作废|灭失|停航|撤销).{0,4}"
    "|是否(?:有效|在册|在用)|.*status|state",
    "remark": ".*(?:备注|附注|附记).{0,6}|.{0,4}说明|注|(?:remark|note|comment)s?[0-9]?",
    "unit": "(?:长度|尺度|主尺度|尺寸|船长|总长|型宽|船宽|型深|(?:主机)?总?功率|计量)?单位"
    "|(?:length|power|engine(?:power)?)?units?|uom",
    "engine": "(?:主机|发动机|柴油机|机器)(?:编号|序号|号|位置|机号|出厂编号|序列号|类别|名称)|机号|机位"
    "|engine(?:no|position|serial(?:no)?)",
    "engine_model": "(?:主机|发动机|柴油机)型号|机型|engine(?:model|type)",
    "engine_power": f"(?:{_ENGINE}(?:主?机|(?:main)?engine)|(?:主机|(?:main)?engine){_ENGINE})(?:额定"
    f"|标定)?(?:功率|power)"
    f"|主机功率{_ENGINE}",
    "year": "(?:检验|统计|台账)?(?:年度|年份)|year",
    "place": PLACE,
}
_NO_MATTER = re.compile("缴费|收费|付款|通知|短信|打印|归档|同步|婚姻|北斗|ais|payment")


@lru_cache(4096)
def meaning(heading: str) -> Meaning:
    """`heading` has its groups before it, as in 国籍证书 有效期."""
    text = plain(heading).lower()
    folded = fold(BRACKETS.sub(lambda aside: "" if is_aside(aside[1]) else aside[1], text))
    guess = recognise(heading)
    if guess and guess.field in ASPECTS:
        return _of_aspect(folded) or Meaning(guess.field, "survey" if guess.field == "valid_until" else "")
    if (not guess or guess.field == "last_survey_on") and (kind := _survey_kind(folded)):
        return Meaning("last_survey_on", "survey", kind)
    role = next((role for role, names in _ROLES.items() if re.fullmatch(names, folded)), "")
    if role in SAID:
        return Meaning() if _NO_MATTER.search(folded) else Meaning(role, "other" if is_others(folded) else "")
    if guess:
        return Meaning()
    return Meaning(role) if role else _of_aspect(folded) or _of_a_certificate(folded)


def _of_aspect(folded: str) -> Meaning | None:
    if _NOT_A_DAY.search(folded) or (_OF_A_CERTIFICATE.search(folded) and "起止" not in folded):
        return None
    for aspect, words in _ASPECTS.items():
        if words.search(folded):
            return _owned(aspect, words.sub("", folded))
    if _PERHAPS_EXPIRY.search(folded):
        found = _owned("valid_until", _PERHAPS_EXPIRY.sub("", folded))
        return found._replace(whose=found.whose or "unknown")
    return None


def _owned(aspect: str, rest: str) -> Meaning:
    """`rest` is what the heading says besides its aspect."""
    year = re.search(_YEARLY, rest)
    rest = re.sub(_YEARLY, "", rest)
    series = "year" if year else ""
    if _BARE.fullmatch(rest):
        return Meaning(aspect, "", series)
    if _OURS.fullmatch(rest):
        return Meaning(aspect, "survey", series)
    whose = certificate_named(rest)
    return Meaning(aspect, whose if whose in ("other", "kin", "temporary") else "unknown")


def _of_a_certificate(folded: str) -> Meaning:
    """An issuer or a first day, which stands among a certificate's columns; or the bare name of one, as 入级证书."""
    whose = certificate_named(folded)
    if _OF_ANOTHER.fullmatch(folded):
        return Meaning("detail", "other")
    if _OF_A_CERTIFICATE.search(folded):
        return Meaning("detail", whose if whose in ("other", "kin") else "")
    if whose in ("other", "kin") and re.search(
        "证书?$|保险|保单|互保|执照$|licen[cs]e$|permit$|insur|certificate$", folded
    ):
        return Meaning("detail", whose)
    return Meaning("detail", "survey") if _OURS.fullmatch(folded) and "证" in folded else Meaning()


def _survey_kind(folded: str) -> str:
    """For a column of one kind of survey, or of one year's."""
    for kind, names in _KINDS.items():
        if re.fullmatch(f"{_ABOUT_SURVEYS}(?:{_YEARLY})?(?:{names})(?:{_DONE})?(?:{_YEARLY})?", folded):
            return kind
    undated = f"(?:检验|survey)(?:{_DONE})?"
    if re.fullmatch(f"{_ABOUT_SURVEYS}(?:{_YEARLY}{undated}|{undated}{_YEARLY})|{undated}[1-5]", folded):
        return "any"
    return "year" if re.fullmatch(f"{_ABOUT_SURVEYS}{_YEARLY}(?:{_DONE})?", folded) else ""
