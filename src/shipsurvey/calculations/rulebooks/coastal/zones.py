"""Which load line applies at a place on a day (1.3.1)."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Literal

from shipsurvey.errors import InputError
from shipsurvey.reading.identifiers import plain
from shipsurvey.reading.validation import nearest
from shipsurvey.text import Text

Zone = Literal["north", "south"]
Season = Literal["summer", "tropical"]

CLAUSE = "1.3.1"
SHANTOU_LATITUDE = 23 + 20 / 60
ZONES: dict[Zone, Text] = {"north": Text("汕头以北", "north of Shantou"), "south": Text("汕头以南", "south of Shantou")}
SEASONS: dict[Season, Text] = {"summer": Text("夏季", "summer"), "tropical": Text("热带", "tropical")}
TROPICAL_FROM = {"north": (4, 16), "south": (2, 16)}
TROPICAL_UNTIL = (10, 31)

_NAMES: dict[Zone | None, str] = {
    "north": "汕头以北 north 以北 北 渤海 bohai 黄海 yellow_sea 东海 east_china_sea "
    "丹东 dandong 大连 dalian 营口 yingkou 锦州 jinzhou 秦皇岛 qinhuangdao 唐山 tangshan 天津 tianjin "
    "黄骅 huanghua 烟台 yantai 威海 weihai 青岛 qingdao 日照 rizhao 连云港 lianyungang 盐城 yancheng "
    "南通 nantong 上海 shanghai 嘉兴 jiaxing 宁波 ningbo 舟山 zhoushan 台州 taizhou 温州 wenzhou "
    "宁德 ningde 福州 fuzhou 莆田 putian 泉州 quanzhou 厦门 xiamen 漳州 zhangzhou 潮州 chaozhou",
    "south": "汕头以南 south 以南 南 北部湾 beibu_gulf 琼州海峡 qiongzhou_strait "
    "汕尾 shanwei 惠州 huizhou 深圳 shenzhen 东莞 dongguan 广州 guangzhou 中山 zhongshan 珠海 zhuhai "
    "江门 jiangmen 阳江 yangjiang 茂名 maoming 湛江 zhanjiang 北海 beihai 钦州 qinzhou "
    "防城港 fangchenggang 海口 haikou 洋浦 yangpu 八所 basuo 三亚 sanya 三沙 sansha",
    None: "汕头 shantou",
}
PLACES = {name: zone for zone, names in _NAMES.items() for name in names.split()}
"""The names that are understood. Shantou itself has no zone."""
_LATITUDE = re.compile(r"(?:北纬)?(\d{1,2}(?:\.\d+)?)°?(?:(?<=°)([0-5]?\d(?:\.\d+)?)['′]?)?n?")


@dataclass(frozen=True)
class Applicable:
    line: str
    """The letters beside it on the ship: X, R, Q or RQ, after an M for timber."""
    season: Season
    zone: Zone | None
    """None at Shantou, on a day when both zones have the same season."""
    until: date
    """The season's last day; at Shantou, the last on which the answer is sure to hold."""

    @property
    def wording(self) -> Text:
        where = ZONES[self.zone] if self.zone else Text("汕头港", "at Shantou")
        return Text("{0}：{2}，{1}季节期，至 {3}", "{0}: {1} season {2}, until {3}").format(
            self.line, SEASONS[self.season], where, self.until.isoformat()
        )


def zone_of(place: str) -> Zone | None:
    """From a port's name, "north" or "south", or a latitude. None is Shantou."""
    typed = plain(place[:100]).lower().strip()
    name = re.sub("[ -]+", "_", typed).removeprefix("port_of_").removesuffix("_of_shantou")
    for candidate in (name, re.sub("(港|市|_port)$", "", name)):
        if candidate in PLACES:
            return PLACES[candidate]
    if found := _LATITUDE.fullmatch(typed.replace(" ", "")):
        latitude = float(found[1]) + float(found[2] or 0) / 60
        if not 3 <= latitude <= 42:
            raise InputError(
                f"纬度 {place} 不在中国沿海（北纬 3°～42°）", f"latitude {place} is off China's coast (3° to 42° N)"
            )
        if abs(latitude - SHANTOU_LATITUDE) < 0.005:
            return None
        return "north" if latitude > SHANTOU_LATITUDE else "south"
    hint = nearest(name, PLACES)
    raise InputError(
        f"无法识别地点“{place[:100]}”：请填港口名、纬度、“汕头以北”或“汕头以南”{hint.zh}",
        f'unknown place "{place[:100]}": give a port, a latitude, "north" or "south"{hint.en}',
    )


def season_in(zone: Zone, day: date) -> tuple[Season, date]:
    """The season, and its last day."""
    month, first = TROPICAL_FROM[zone]
    if (day.month, day.day) > TROPICAL_UNTIL:
        return "summer", date(day.year + 1, month, first - 1)
    if (day.month, day.day) < (month, first):
        return "summer", date(day.year, month, first - 1)
    return "tropical", date(day.year, *TROPICAL_UNTIL)


def applicable_line(
    place: str, day: date, *, other_port: str | None = None, fresh_water: bool = False, timber: bool = False
) -> Applicable:
    """`other_port` is where a ship at Shantou comes from or is bound; that decides its zone."""
    if day.year == date.max.year:
        raise InputError(f"日期 {day} 过远", f"{day} is too far off")
    zone, beyond = zone_of(place), zone_of(other_port) if other_port else None
    zone = zone or beyond
    answers = [season_in(one, day) for one in ([zone] if zone else ZONES)]
    if len({season for season, _ in answers}) > 1:
        raise InputError(
            "这一天汕头南北季节不同：请给出船舶驶来或驶往的港口",
            "the seasons either side of Shantou differ on this day: give the port left or bound for",
            clause=CLAUSE,
        )
    season, until = min(answers)
    letters = ("R" if season == "tropical" else "") + ("Q" if fresh_water else "") or "X"
    return Applicable("M" * timber + letters, season, zone, until)
