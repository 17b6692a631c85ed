"""What stands around every page: the main navigation, and the link to the other language."""

from dataclasses import dataclass

from shipsurvey.services.actors import Actor
from shipsurvey.text import Lang, Text
from shipsurvey.web.links import Tab

MAX_COUNT = 99
_FOR_OWNERS = {"/": Text("我的船舶", "My vessels"), "/due": Text("到期事项", "Due"), "/inbox": Text("消息", "Inbox")}
_FOR_STAFF = {
    "/": Text("工作台", "Desk"),
    "/fleet": Text("船舶", "Fleet"),
    "/surveys": Text("在办检验", "Surveys"),
    "/campaigns": Text("集中检验", "Campaigns"),
    "/owners": Text("所有人", "Owners"),
    "/due": Text("到期", "Due"),
    "/calendar": Text("日程", "Calendar"),
    "/designs": Text("船型", "Designs"),
    "/products": Text("产品", "Products"),
    "/ledger": Text("台账", "Ledgers"),
    "/statistics": Text("统计", "Statistics"),
}
_FOR_EVERYONE = {"/rules": Text("规则", "Rules"), "/inbox": Text("消息", "Inbox")}
_FOR_INSPECTORS = {"/patrol": Text("巡查", "Patrol")}
_FOR_ADMINISTRATORS = {"/admin": Text("管理", "Administration")}


@dataclass(frozen=True)
class Language:
    code: Lang
    tag: str
    """As HTML's `lang` attribute spells it."""
    name: str


_CHINESE = Language("zh", "zh-CN", "中文")
_ENGLISH = Language("en", "en", "English")


def languages(lang: Lang) -> tuple[Language, Language]:
    """The page's own, and the other."""
    return (_CHINESE, _ENGLISH) if lang == "zh" else (_ENGLISH, _CHINESE)


def navigation(actor: Actor, path: str, unread: int) -> list[Tab]:
    if actor.only_inspects:
        return [Tab(url, name, not path.startswith(("/account", "/rules"))) for url, name in _FOR_INSPECTORS.items()]
    sections = dict(_FOR_OWNERS) if actor.has("owner") else _FOR_STAFF | _FOR_EVERYONE
    if actor.has("inspector"):
        sections |= _FOR_INSPECTORS
    if actor.has("administrator"):
        sections |= _FOR_ADMINISTRATORS
    counts = {"/inbox": _count(unread)}
    return [Tab(url, name, _is_under(path, url), counts.get(url, "")) for url, name in sections.items()]


def _is_under(path: str, section: str) -> bool:
    return path == "/" if section == "/" else path.startswith(section)


def _count(unread: int) -> str:
    if unread > MAX_COUNT:
        return f"{MAX_COUNT}+"
    return str(unread) if unread else ""
