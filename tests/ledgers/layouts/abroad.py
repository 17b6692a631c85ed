"""Ledgers in foreign code pages, which have names and headings that those can hold."""

from tests.ledgers.layouts.draft import HEADINGS

WORDS = {
    "big5": ("範例漁", "試驗", "號碼頭"),
    "cp949": ("시험호", "예시", "항구"),
    "cp1252": ("Étoile d’Essai ", "Müller ", "Málaga "),
}
"""By code page, the stems of a vessel's name, an owner's and a port's."""
TRADITIONAL = (
    "船檢登記號|船名|船舶所有人|船籍港|呼號|船長(m)|總噸位|主機功率(kW)|建造完工日期"
    "|證書編號|發證日期|證書有效期至|檢驗日期"
)
ENGLISH = (
    "Reg. no.|Vessel name|Owner|Port of registry|Call sign|Length (m)|GT|Engine power (kW)|Date built"
    "|Certificate no.|Date of issue|Expiry date|Last survey"
)


def rename(fleet, encoding):
    name, owner, port = WORDS[encoding]
    for serial, vessel in enumerate(fleet, 1):
        vessel.details |= {
            "registration_no": f"F{serial * 137:06}",
            "name": f"{name}{serial}",
            "owner": f"{owner}{serial % 3}",
            "home_port": f"{port}{serial % 2}",
        }


def head(draft, encoding):
    headings = dict(zip(HEADINGS, (TRADITIONAL if encoding == "big5" else ENGLISH).split("|"), strict=True))
    for column in draft.table.columns:
        column.heading = headings[column.key]
    draft.answers["encoding"] = encoding
