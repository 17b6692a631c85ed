"""What a status, a result, a remark or a title says against a vessel."""

import re
from functools import lru_cache
from typing import Literal

from shipsurvey.reading.blanks import is_blank
from shipsurvey.reading.identifiers import plain

Verdict = Literal["gone", "stopped", "failed", "mentioned", "unknown"]
"""`gone` from the fleet; `stopped` from operating; `failed` its survey; such a word is `mentioned`, but seemingly of
something else, or a sale is; or the status is `unknown`."""

_SIMPLIFIED = str.maketrans(
    "註銷報廢滅轉遷過暫業營運證書檢驗無沒毀損賣壓終復複棄齡閉凍結繳續許險舊換補發遺預將為態狀屆滿遠離紅請與機轄沈",
    "注销报废灭转迁过暂业营运证书检验无没毁损卖压终复复弃龄闭冻结缴续许险旧换补发遗预将为态状届满远离红请与机辖沉",
)
_WORDS: dict[Verdict, str] = {
    "gone": r"注销|核销|销[户号籍]|除籍|报废|废弃|拆(?:解|船|毁)|[已被]拆(?!检|装)|灭失|沉没|[已翻]沉|沉船|全损|失踪"
    r"|[烧焚损]毁"
    r"|[转迁调]出|转籍|外[迁卖]|退[捕役出]|淘汰|取缔|没收|删除|作废|吊销|撤[销回]|取消|收[回缴]|终止"
    r"|注消|销毁|[转迁卖售调]往|[转迁卖][至到]外|减船|转产|船已不存在"
    r"|\b(?:writ(?:e|ten)[- ]off|condemned|abandoned|removed from (?:the )?(?:register|class|service))\b"
    r"|\b(?:cancel\w*|scrap\w*|dismantl\w+|demolished|broken up|sunk|sank|foundered|wrecked|total loss|lost at sea"
    r"|transferred(?: out)?|de-?registered|de-?listed|deleted|struck off|decommissioned|retired|withdrawn|revoked"
    r"|void(?:ed)?|terminated|dis-?classed|disposed)\b",
    "stopped": r"失效|无效|过期|逾期(?!待检)|超期|脱检|漏检|暂[停扣]|中止|停[航运用业产止]|[禁封]航|封存|闲置"
    r"|扣[押留]|被扣(?![分款除])|滞留|查[封扣]"
    r"|冻结|未发证|不适航|已到期|到期未|(?:禁止|不[得准可能宜])(?:营运|航行|出航|开航|离港|作业)"
    r"|\b(?:suspen\w+|lapsed|expired|invalid\w*|laid[- ]up|lay[- ]?up|detained|inactive|unseaworthy"
    r"|out of (?:service|class|commission)|may not operate|uncertified)\b",
    "failed": r"不符合|[检验审][未没]过(?!期)|不予(?:发证|签发|签署|通过)"
    r"|\b(?:fail(?:ed|s)?|rejected|unsatisfactory|unqualified|non-?compliant)\b",
    "mentioned": r"[出转]售|[已转变]卖|卖[出给掉]|过户|转让|\bsold\b"
    r"|证书?已?[上交][交回]|[上交][交回]证书|未参?加?年[检审]|期限?缩短",
}
_PASSED = r"合格|通过|\b(?:pass(?:ed)?|satisfactory|qualified|approved)\b"
_IN_FORCE = r"有效(?!期)|正常|适航|在[册用役]|\b(?:valid|active|in force|in service|in use|in class|seaworthy)\b"
_RESTORED = r"复航|恢复|解[除封冻]|\b(?:reinstated|restored|lifted|resumed)\b"
_ANY_WORD = re.compile(
    "|".join(f"(?P<{name}>{words})" for name, words in _WORDS.items())
    + f"|(?P<passed>{_PASSED})|(?P<in_force>{_IN_FORCE})|(?P<restored>{_RESTORED})"
)
_NEGATED = re.compile(
    r"(?:[未不非无没勿]|没有|并非|不是|[未不][予被曾能含见]|未(?:办理|发现|发生|获)|不包[含括]|不存在|无需|剔除|排除"
    r"|\b(?:not|non|never|no|no longer|without|excluding|except)(?: yet| been| be)*[- ])已?$"
)
_DENIED_TWICE = re.compile(r"(?:无|没有|未发现|未见|不存在|并非|不是)不$")
_NOT_YET = re.compile(r"(?:即将|将要?|快要?|临近|避免|防止|以免|否则|[待拟需须应]|申请|\b(?:to be|will be|until) )$")
_AWAITS_AN_ANSWER = re.compile(r"后|前|方可|才")
_NAMES_A_DATE = re.compile(r"日期?|时间|预警|提醒| date")
_CLAUSES = re.compile(r"[,;。!\n]")
_OF_SOMETHING_ELSE = re.compile(
    r"[原旧老](?:检验)?[证船]|曾(?:经|于)?(?!用)|许可证|保险|船员|驾驶证|身份证|灭火器|救生|信号|电话|手机|旧主机"
    r"|原主机"
    r"|(?<![不未])含|包括|表示|[红黄灰]色|\b(?:old|former|previous|licen[cs]e|permit|insurance|including|incl)\b"
)
# A status that is made of nothing else is understood, and says nothing against the vessel.
_ORDINARY = re.compile(
    r"有效期?内?|正常|合格|通过|适航|符合(?:要求)?|在[用册役营航港运籍]|营运|运[营行]|使用|作业|生产|启用|登记|注册"
    r"|生效|现有"
    r"|逾期待检|临时证书|发证|签[发署注]|换证|办结|完成|检验|[年初复待]检验?|新建|良好|完好|船舶|证书|状态|基本"
    r"|整改后?|[已中是√✓]|[ /、,()]"
    r"|\b(?:valid|active|normal|current|ok|yes|y|good|pass(?:ed)?|satisfactory|approved|issued|registered|operating"
    r"|operational|(?:survey )?due|overdue|temporary|classed|in (?:force|service|class|use|operation))\b"
)
_GONE = "注销|报废|拆解|灭失|沉没|作废|吊销|转出|迁出"
_DECLARED = re.compile(
    rf"已[^,;。]{{0,12}}?(?:{_GONE})|[年月日\d](?:{_GONE})|^(?:{_GONE})(?:登记|检验|[渔船舶]+$|[至到])"
)
_FIGURE_OR_LIST = re.compile(r"[0-9,;:*]")
_BRACKETED = re.compile(r"[(（\[【]([^()（）]{2,20})[)）\]】]\s*$")
_NEAR = 40
"""How many characters before a word may bear on it."""
_TO_BE_MENDED = re.compile(r"(?<![无不])(?:需|待|限期|责令)(?:整改|复[检验查])$|^整改中?$|整改后(?:复[检验查]|发证)$")
_FRAME = re.compile(
    r"是否|已经?(?![拆沉])|船舶|渔船|证书|[检年][验检审]|标[志记识]|状态|[?:()/是否]|\b(?:is|survey"
    r"|vessel)\b"
)
_SURVEYED = re.compile("是否已?(?:参加|完成)?(?:年检|年审|年度检验|检验)")
_YES, _NO = re.compile(r"是|已|有|y|yes|true|1|[√✓✔]"), re.compile(r"否|不是?|未|n|no|false|0|[×✗✘x]")


@lru_cache(4096)
def of_prose(text: str) -> frozenset[Verdict]:
    """Read in order, so that 初检不合格，复检合格 says nothing against the vessel."""
    found: set[Verdict] = set()
    for clause in _CLAUSES.split(_folded(text)):
        for word in _ANY_WORD.finditer(clause):
            found = _after(found, word)
    return frozenset(found)


def _after(found: set[Verdict], word: re.Match[str]) -> set[Verdict]:
    before, after = _before(word), word.string[word.end() : word.end() + _NEAR]
    kind, negated = word.lastgroup, _NEGATED.search(before) is not None
    if _DENIED_TWICE.search(before):
        return found
    if kind in ("passed", "restored") and not negated:
        is_done = not (_NOT_YET.search(before) or _AWAITS_AN_ANSWER.match(after) or "待" in before)
        if kind == "passed":
            is_done = is_done and bool(re.search(r"[复再重]|整改|\bre-?|\bthen\b", before))
        return found - {"failed" if kind == "passed" else "stopped"} if is_done else found
    opposites: dict[str | None, Verdict] = {"passed": "failed", "in_force": "stopped", "restored": "stopped"}
    verdict = opposites.get(kind) if negated else next((name for name in _WORDS if name == kind), None)
    if verdict is None or _NAMES_A_DATE.match(after):
        return found
    is_aside = _OF_SOMETHING_ELSE.search(before) or (verdict == "stopped" and _NOT_YET.search(before))
    return found | {"mentioned" if is_aside else verdict}


@lru_cache(4096)
def of_status(heading: str, text: str) -> frozenset[Verdict]:
    """Unlike a remark, a status or a result is expected to be one of a few words."""
    if (answered := of_answer(heading, text)) is not None:
        return answered
    found, folded = of_prose(text), _folded(text)
    if _OF_SOMETHING_ELSE.search(_folded(heading)):
        return frozenset(["mentioned"] if found else [])
    if found or is_blank(folded):
        return found
    if folded in ("lost", "closed", "removed", "沉", "拆", "废", "拆除"):
        return frozenset(["gone"])
    if _TO_BE_MENDED.search(folded):
        return frozenset(["failed"])
    if not _ORDINARY.sub("", folded):
        return found
    # A word that was denied or overtaken has been understood.
    is_understood = any(
        word.lastgroup in _WORDS or _NEGATED.search(_before(word)) for word in _ANY_WORD.finditer(folded)
    )
    return frozenset([] if is_understood else ["unknown"])


def of_answer(heading: str, text: str) -> frozenset[Verdict] | None:
    """For a heading that asks, such as 是否注销 or 是否合格. None if it does not, or this is no answer."""
    if _SURVEYED.fullmatch(heading):
        return frozenset(["mentioned"]) if _NO.fullmatch(_folded(text)) else None
    if not _asks(heading):
        return None
    asked, answer = _folded_heading(heading).replace("是否", ""), _folded(text)
    if _YES.fullmatch(answer):
        return of_prose(asked)
    if _NO.fullmatch(answer):
        return (
            frozenset() if of_prose(asked) else of_prose(_ANY_WORD.sub(lambda word: f"not {word[0]}", asked, count=1))
        )
    return None


def is_all_it_says(text: str) -> bool:
    """Whether a cell is such a word and no more, as 已注销 is. That counts under any heading."""
    if len(text) > _NEAR or text[0].isdigit():
        return False
    word = _ANY_WORD.fullmatch(_folded(text).removeprefix("已"))
    return word is not None and word.lastgroup in ("gone", "stopped", "failed")


def is_declared(text: str) -> bool:
    """Whether a cell under any heading speaks against the vessel: 已注销, 示例渔1(报废) or 已于八月拆解."""
    if text.isascii() and not text.endswith((")", "]")) and _FIGURE_OR_LIST.search(text):
        return False  # Most cells end here, which keeps a large import quick.
    if is_all_it_says(text) or ((aside := _BRACKETED.search(text)) and is_all_it_says(aside[1])):
        return True
    return not text.isascii() and _DECLARED.search(text.translate(_SIMPLIFIED)) is not None and bool(of_prose(text))


def judges(heading: str) -> bool:
    """Whether a cell under it may speak against the vessel, although it is no status, result or remark."""
    return _asks(heading) or bool(_SURVEYED.fullmatch(heading) or of_event(heading))


@lru_cache(4096)
def _asks(heading: str) -> bool:
    """It must be about the vessel and no more: 有效载荷 and 停航天数 ask nothing."""
    return _ANY_WORD.fullmatch(_FRAME.sub("", _folded_heading(heading)).strip()) is not None


@lru_cache(4096)
def of_event(heading: str) -> frozenset[Verdict]:
    """What a filled cell says under a heading such as 注销日期 or 停航原因."""
    event = re.fullmatch(
        r"(?:(?:date of|reason for) )?(.+?) ?(?:日期|时间|原因|文号|date|on|reason)?",
        folded := _folded_heading(heading),
    )
    return of_prose(event[1]) if event and event[1] != folded else frozenset()


def _before(word: re.Match[str]) -> str:
    return word.string[max(0, word.start() - _NEAR) : word.start()]


def _folded(text: str) -> str:
    text = plain(text.replace("\n", ";")).lower().replace("_", " ").translate(_SIMPLIFIED)
    return re.sub(r"(?<=[一-鿿]) (?=[一-鿿](?: |$))", "", text)


def _folded_heading(heading: str) -> str:
    """A heading may be starred as required, carry a hint such as (是/否), or be broken to fit its column."""
    bare = re.sub(r"[*★※?:]|\((?:[是否yesno/、, ]+|必填|\d+)\)", "", plain(heading).lower())
    return _folded(re.sub(r"(?<=[一-鿿])\s+(?=[一-鿿])", "", bare)).strip()
