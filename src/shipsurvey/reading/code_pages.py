"""Which code page a text is likely to be in. Most bytes are valid in several, so each reading is weighed as language.

A character's weight is the logarithm of a rough chance of meeting it in a ledger of that language.
"""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice

from shipsurvey.text import Text

FAMILIAR, USUAL, UNCOMMON, RARE, NONSENSE = -2.7, -4.0, -5.0, -6.3, -8.0
_ACCENT = -1.7
_MOST_WORDS, _MOST_BYTES = 300, 4000

# The characters of headings, ships' names, ports and surnames.
_CHINESE = frozenset(
    "船名登记号检验证书有效期至日年月发籍港所人长总吨位主机功率建造完工编码类型序备注航区宽深净联系电话地址状态单格合"
    "渔货客拖驳油运捕捞养殖休闲辅助轮艇趸渡示例试甲乙丙丁一二三四五六七八九十第无是否字内河沿近远洋公司限责任作社集团"
    "海江湖山水川州阳东南西北中上下大小新华国安顺达通兴隆盛泰昌丰和平利源宏鸿永金银鑫龙凤飞明光星天云风春德富福祥瑞恒"
    "浙苏鲁闽粤桂琼辽冀津沪皖赣鄂湘渝黑吉豫贵京广宁波舟温台厦门连青岛烟威汉岳沙城市县镇村乡口头林家民力成业务能科"
    "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高罗郑梁谢宋唐许韩冯邓曹彭曾肖田董潘袁蔡蒋余杜叶程魏吕卢姚沈钟姜崔谭陆范"
    "伟芳军勇强红文志良庆宝康锦荣保邦博诚凯隆茂鹏启"
)
_TRADITIONAL = _CHINESE | frozenset(
    "稱記號檢驗證書發長總噸機編碼類備註區寬淨聯電話狀態漁貨運輪試無遠陽東華國順達興豐龍鳳飛雲風貴廣臺門連島馬張劉陳楊黃"
    "趙吳孫羅鄭謝許葉滿財進勝寶億慶發統雄基蘭蓮澎凱寧榮輝鴻嘉"
)
_KOREAN = frozenset(
    "가각간갈감갑강개객거건검게격견결경계고곡곤골공과관광교구국군굴궁권귀규균그근글금급기긴길김나낙난날남내너네녀년노녹"
    "논농누뉴는능늘니다단달담당대더덕데도독돌동두드득든들등디라락란람랑래랜량러레려력련렬령례로록론료룡루류륙률르른를름"
    "리린림립마막만말망매머메면명모목몽무묵문물미민바박반발방배백버번범법베변별병보복본봉부북분불브블비빈빛사산삼상새생"
    "서석선설섬섭성세센션소속손솔송수숙순술스슬습승시식신실심십씨아악안알암압앙애야약양어억언업없에엔엘여역연열염엽영예"
    "오옥온올와완왕외요용우욱운울웅워원월위유육윤율으은을음읍응의이익인일임입있자작잔장재저적전절점접정제조족종좌주죽준"
    "중즈증지직진질집차착찬참창채책처척천철청체초총최추축춘출충취측치칠침카캐커코퀸크클키킹타탁탄태택터테토톤통투트특티"
    "파판팔패퍼페편평포폐폭표푸품풍프플피필하학한할함합항해했행향허헌험혁현협형혜호홍화확환활황회효후훈휴흥희히힘"
)
_PUNCTUATION = frozenset("\u3000，。、：；（）－—～／·×“”《》【】０１２３４５６７８９")
_WORD = re.compile(rb"[\x80-\xff][^\x00-\x2f]*")
_LETTERS_BEFORE = re.compile(rb"[A-Za-z]*\Z")
_INSIDE_A_LATIN_WORD = re.compile(r"[A-Za-z]{2}[^\x00-\x7f][A-Za-z]")
_ACCENTED_WORD = re.compile(r"[A-Za-z][^\x00-\x7f]|[^\x00-\x7f][a-z]")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")


def _code(character: str, codec: str) -> int:
    return int.from_bytes(character.encode(codec, "ignore"))


def _is_usual_in_big5(character: str) -> bool:
    return 0xA440 <= _code(character, "cp950") <= 0xC67E


def _simplified(character: str) -> float:
    if character in _CHINESE:
        return FAMILIAR
    row = _code(character, "gb2312") >> 8
    if 0xB0 <= row <= 0xD7 or row in (0xA1, 0xA3) or character in _TRADITIONAL:
        return USUAL
    if row > 0xD7 or row == 0xA2 or _is_usual_in_big5(character):
        return UNCOMMON
    # Only a text that is meant as GB18030 has its characters of four bytes.
    return RARE if "一" <= character <= "鿿" or _code(character, "gb18030") > 0xFFFF else NONSENSE


def _traditional(character: str) -> float:
    if character in _TRADITIONAL:
        return FAMILIAR
    if _is_usual_in_big5(character):
        return USUAL
    return RARE if "一" <= character <= "鿿" else NONSENSE


def _korean(character: str) -> float:
    if character in _KOREAN:
        return FAMILIAR
    if "가" <= character <= "힣":
        return UNCOMMON if min(character.encode("cp949")) > 0xA0 else NONSENSE
    return RARE


def _japanese(character: str) -> float:
    if "ぁ" <= character <= "ー":
        return FAMILIAR
    if 0x889F <= _code(character, "cp932") <= 0x9872 or "ｦ" <= character <= "ﾟ":
        return USUAL
    return RARE if "一" <= character <= "鿿" else NONSENSE


def _eastern(weigh: Callable[[str], float]) -> Callable[[str], float]:
    def weight(character: str) -> float:
        if character == "\ufffd":
            return NONSENSE
        return FAMILIAR if character in _PUNCTUATION else weigh(character)

    def total(text: str) -> float:
        characters = "".join(_BEYOND_ASCII.findall(text))
        return sum(map(weight, characters)) + USUAL * len(_INSIDE_A_LATIN_WORD.findall(text))

    return total


def _western(text: str) -> float:
    """Accents come one or two at a time, among plain letters, and signs come alone."""
    total = 0.0
    for found in _BEYOND_ASCII.finditer(text):
        run, (start, end) = found[0], found.span()
        among_letters = text[start - 1 : start].isalpha() or text[end : end + 1].isalpha()
        likely = (len(run) == 1 and run != "\ufffd") or (len(run) == 2 and among_letters and _spells(run))
        total += len(run) * (_ACCENT if likely else USUAL)
    return total


def _spells(run: str) -> bool:
    return run.replace("’", "").isalpha()


@dataclass(frozen=True)
class CodePage:
    name: str
    codec: str
    title: Text
    weigh: Callable[[str], float]
    head_start: float = 0


# The offices' own code page is a hundred times likelier than any other, before a byte is seen.
GB18030 = CodePage("gb18030", "gb18030", Text("简体中文 GBK", "Simplified Chinese, GBK"), _eastern(_simplified), 2)
CODE_PAGES = (
    GB18030,
    CodePage("big5", "cp950", Text("繁体中文 Big5", "Traditional Chinese, Big5"), _eastern(_traditional)),
    CodePage("cp949", "cp949", Text("韩文 EUC-KR", "Korean, EUC-KR"), _eastern(_korean)),
    CodePage("shift-jis", "cp932", Text("日文 Shift-JIS", "Japanese, Shift-JIS"), _eastern(_japanese)),
    CodePage("cp1252", "cp1252", Text("西欧文字 Windows-1252", "Western, Windows-1252"), _western),
)


def telling_words(data: bytes) -> bytes:
    """The first words that are not plain ASCII, each once."""
    words: dict[bytes, None] = {}
    for found in islice(_WORD.finditer(data), _MOST_WORDS):
        before = _LETTERS_BEFORE.search(data[max(0, found.start() - 20) : found.start()])
        words[(before[0] if before else b"") + found[0][:_MOST_BYTES]] = None
    return b" ".join(words)[:_MOST_BYTES]


def is_chinese_by_chance_utf8(data: bytes) -> bool:
    """A name or two in GBK can be valid UTF-8, but as a jumble of marks and alphabets: 双泰 reads ˫̩."""
    text = data.decode("utf-8")
    characters = "".join(_BEYOND_ASCII.findall(text))
    if not "\u0180" <= max(characters, default="") < "\u0800" or _ACCENTED_WORD.search(text):
        return False
    letters = [character for character in characters if character.isalpha() or character > "ÿ"]
    alphabets = {unicodedata.name(letter, "").partition(" ")[0] for letter in letters}
    if len(alphabets) == 1 and alphabets < {"GREEK", "CYRILLIC", "ARABIC", "HEBREW"}:
        return False
    return all(_simplified(character) >= UNCOMMON for character in characters.encode().decode("gb18030"))


def weights(words: bytes) -> dict[CodePage, float]:
    """The likeliest first. A difference of 1 is a factor of ten."""
    found = {page: page.head_start + page.weigh(words.decode(page.codec, "replace")) for page in CODE_PAGES}
    return dict(sorted(found.items(), key=lambda item: -item[1]))
