"""The one list of rulebooks. Each has a folder in `domain/editions` and a package in `calculations/rulebooks`."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from shipsurvey.text import Text


@dataclass(frozen=True)
class Listing:
    id: str
    name: Text
    """Short enough for a tab or a column. The regime has the title in full."""
    package: str
    permits_operation: bool = True
    """False where the certificate is in force or not, but is not what lets the vessel sail."""
    categories: Mapping[str, str] = field(default_factory=dict)
    """For each category, a pattern for the types of vessel that are in it. The first that fits is taken."""
    entrustment: Text | None = None
    """The law under which the home office entrusts a survey to another."""


FISHING = Listing(
    "inland-fishing-2017",
    Text("内河渔业船舶", "Inland fishing vessels"),
    package="fishing",
    entrustment=Text("《渔业船舶检验条例》第十八条、第二十二条", "渔业船舶检验条例, articles 18 and 22"),
)
COASTAL = Listing(
    "coastal-load-lines-2020",
    Text("国内航行海船", "Coastal ships"),
    package="coastal",
    # A 客货船 carries passengers. A 交通船 or a yacht could be either, so the office is asked.
    categories={
        "passenger": r"(?<!非)(?<!不载)(?<!非载)客|(?<!货)渡|游览|旅游|观光|[邮游]轮|游船"
        r"|(?<!non-)(?<!non )passenger|ferry|ro-?pax|cruise",
        "cargo": r"非载?客|货|油[船轮]|拖[船轮]|驳|集装箱|化学品|液化|工程船|挖泥|起重"
        r"|non[- ]passenger|cargo|bulk|tanker|container|\btug|barge|carrier|dredger",
    },
)
FLOATING = Listing(
    "inland-floating-2024",
    Text("内河浮动设施", "Inland floating facilities"),
    package="floating",
    categories={
        "service": r"服务类|餐[厅饮]|酒店|宾馆|住宿|娱乐|休闲|展览|表演|restaurant|hotel",
        "special": r"特别类|浮箱|浮桥|承压舟",
        "work": r"工作类|油趸船|化学品趸船|液化气体趸船",
    },
)
EQUIPMENT = Listing(
    "kr-hull-equipment-2012",
    Text("船体设备", "Hull equipment"),
    package="equipment",
    permits_operation=False,
)

RULEBOOKS = {book.id: book for book in (FISHING, COASTAL, FLOATING, EQUIPMENT)}


def named(edition: str) -> Text:
    """In Chinese a rulebook goes by its name. An edition that an office added has only the one that it was given."""
    return Text(RULEBOOKS[edition].name.zh if edition in RULEBOOKS else edition, edition)
