"""What a ledger's words say of whose certificate a thing is, and of whether a survey was passed."""

import re
from functools import lru_cache
from typing import Literal

from shipsurvey.ledgers import verdicts
from shipsurvey.ledgers.columns import fold
from shipsurvey.reading.identifiers import plain

Whose = Literal["survey", "temporary", "kin", "other", "unknown", ""]
"""A `kin` certificate, such as the load line's, is the survey certificate under some rulebooks only."""
Outcome = Literal["passed", "failed", "planned", ""]

_OTHER = re.compile(
    "国籍|捕捞(?![船渔])|许可|登记证|所有权证|[营運运][运业输]证|营运(?![船客货])|经营[证权]|保险|保单|互保"
    "|[责任]险|配员"
    "|入级|船级|电台|执照|牌照|船员|适任|职务|驾驶|身份证|租赁|抵押|合同|安全管理|符合证明|保安|卫生|检疫|劳工"
    "|救生筏|灭火器|产品|锅炉|气瓶|压力容器"
    "|养殖证|海域使用|户口簿|边防|签证簿|licen[cs]e|permit|insur|policy|nationality|registry|registrationcert|manning"
    "|ownership|class(?!no)|crew|competen|passport|idcard|liferaft|extinguisher|charter|mortgage|sanita"
    "|^(?:doc|smc|issc|pi)"
    r"(?:cert|no|exp|valid|issue|$)"
)
_KIN = re.compile("载重线|吨位证|防[止污]|油污|污水|垃圾|起重|乘客定额|适装|loadline|tonnagecert|pollution|iopp")
_SURVEY = re.compile("检验|船检|船舶检查证|适航|适渔|安全证|安全[与和]环保|survey|inspection|seaworth|safetycert")
_A_DOCUMENT = re.compile("证|许可|保险|保单|互保|执照|licen[cs]e|permit|insur|certificate")
_OF_ANY_CERTIFICATE = re.compile(
    "^(?:正式|全期|长期|电子|纸质|船舶|fullterm|full)?(?:证书|certificate)?$|[换补发][证发]|[正副]本"
)
_ANOTHERS_NUMBER = re.compile(r"(?:船[捕登]|渔捕)[ 字(（〔\[]")
_SURVEY_LEDGER = re.compile("(?:检验|船检|适航)(?:[证台登情记到]|[及与和])|survey|inspection")

_UNRESOLVED = re.compile("(?:限期|待|需要?|责令)(?:整改|复[检验查])$|^整改中?$|不适[航渔]|不同意|^(?:否|no?)$")
_BOOKED = "计划|预约|预计|拟|待安排|已安排|已申[请报]|已受理|取消|planned|scheduled|booked|cancel"
_NOT_DONE = "[待未](?:检|年检|完成|实施|进行|定|审)|检验中|进行中|pending|notdone|inprogress|due"
_ONLY_SAID = "(?:本次|年度|中间|换证|临时|检验|年检|survey|[已中验])*"
_NO_VESSEL = re.compile("拆[解船除]|报废|灭失|沉没|失踪|转[出籍]|迁出|[卖售]|scrap|lost|sunk|sank|broken|sold")
_A_PLAN = re.compile("(?:计划|预约|安排)(?!完成|执行|外)|(?:survey|inspection) (?:plan|schedule)|planned", re.I)
_YEAR = re.compile(r"(?<![\d-])(?:19|20)\d\d(?!\d)")


def is_others(folded: str) -> bool:
    return _OTHER.search(folded) is not None


@lru_cache(4096)
def certificate_named(text: str) -> Whose:
    """Which certificate a name, or the start of a heading, speaks of. "" if it names none, as 正式 does."""
    folded = fold(text)
    if is_others(folded):
        return "other"
    if _KIN.search(folded):
        return "kin"
    if re.search("临时|短期|temporary|interim|provisional", folded):
        return "temporary"
    if _SURVEY.search(folded):
        return "survey"
    return "unknown" if _A_DOCUMENT.search(_OF_ANY_CERTIFICATE.sub("", folded)) else ""


def is_a_certificate(text: str) -> bool:
    return bool(_A_DOCUMENT.search(fold(text))) and not re.search(r"\d", text) and certificate_named(text) != "unknown"


def is_only_anothers_name(remark: str) -> bool:
    """A remark of 国籍证书 says what its row is about, but 已办国籍证书 and 国籍证书已过期 do not."""
    return remark.endswith(("证", "证书")) and titles_another(remark) and not re.search("[已待办补换持需另]", remark)


def numbers_another(number: str | None) -> bool:
    """Fishing licences and registry papers say so in their numbers: (湘)船捕(2025)HY-000001号."""
    return number is not None and _ANOTHERS_NUMBER.search(number) is not None


def certificate_of_row(name: str) -> Whose:
    """In a column that names each row's certificate, words that are not understood name some other."""
    return certificate_named(name) or ("unknown" if _OF_ANY_CERTIFICATE.sub("", fold(name)) else "")


@lru_cache(4096)
def titles_another(title: str) -> bool:
    """Whether a table under this title is of another document: 捕捞许可证台账, but not 捕捞船."""
    folded = fold(title)
    named = _A_DOCUMENT.search(folded) or "船员" in folded or "crew" in folded
    lacking = re.search("[无未缺有]|without", folded.replace("有效", "").replace("有限", "").replace("所有", ""))
    return bool(named) and is_others(folded) and not lacking and not _SURVEY_LEDGER.search(folded)


@lru_cache(4096)
def outcome(text: str, *, in_passing: bool = False, of_the_last: bool = False) -> Outcome:
    """What a result says of its survey.

    A remark or a status (`in_passing`) shows a plan only if it says nothing else. Beside a date that is headed as
    the last survey (`of_the_last`), 待检 speaks of the next one.
    """
    folded = fold(text)
    if "failed" in verdicts.of_prose(text):
        return "failed"
    if in_passing:
        planned = re.fullmatch(f"{_ONLY_SAID}(?:{_BOOKED}|{_NOT_DONE}){_ONLY_SAID}", folded)
        return "planned" if planned and not of_the_last else ""
    if _UNRESOLVED.search(folded) or text in ("×", "✗", "x", "X"):
        return "failed"
    return "planned" if re.search(_BOOKED if of_the_last else f"{_BOOKED}|{_NOT_DONE}", folded) else "passed"


def titles_a_plan(title: str) -> bool:
    """Whether the survey dates under this title are still to be met."""
    return _A_PLAN.search(title) is not None


def says_vessel_is_gone(text: str) -> bool:
    """Such words stand whichever certificate or year they were written beside."""
    return _NO_VESSEL.search(fold(text)) is not None


def year_in(text: str) -> int:
    """The one year that a title names, or 0."""
    years = _YEAR.findall(plain(text))
    return int(years[0]) if len(years) == 1 else 0
