"""Small parts that several of this book's subjects use."""

from shipsurvey.calculations.core import Finding, Reading
from shipsurvey.calculations.shared.common import referred

ADVISORY = Reading(
    "5-2.7.2",
    "条文用“宜”或“尽可能”的数值（本条、7-1.3.2、7-2.2.1.2）超出时不判为不合格，由验船师确定。",
    "A figure that the book only recommends (here, 7-1.3.2 and 7-2.2.1.2) is left to the surveyor when it is exceeded.",
)
TOTAL_POWER = Reading(
    "9-2.2.1.2",
    "消防和防油污条文中的“主机功率”按各主机的总功率计。",
    'In the fire and oil clauses, "main engine power" is the total of all the main engines.',
)


def advised(finding: Finding) -> Finding:
    return referred(
        finding,
        "超出建议值，由验船师确定是否接受。",
        "Beyond the recommended figure; the surveyor decides whether to accept it.",
    )
