"""Other papers' dates and numbers, which must never be taken for the survey certificate's."""

from datetime import date
from typing import NamedTuple

from tests.ledgers.layouts.draft import OF_CERTIFICATE, Column
from tests.ledgers.layouts.fleet import years_on
from tests.ledgers.layouts.forms.form import WITH_STYLES, form


class Paper(NamedTuple):
    title: str
    headings: tuple[str, str, str]
    """Of its number, issue and expiry."""


PAPERS = [
    Paper("渔业捕捞许可证", ("捕捞许可证号", "许可证发证日期", "捕捞许可证有效期")),
    Paper("渔业船舶国籍证书", ("国籍证书编号", "国籍证书签发日期", "国籍证书有效期至")),
    Paper("最低安全配员证书", ("配员证书编号", "配员证书发证日期", "配员证书有效期")),
    Paper("保险单", ("保险单号", "保险起期", "保险到期日期")),
    Paper("船舶营业运输证", ("营运证号", "营运证发证日期", "营运证有效期至")),
]
NAMED = ("检验证书编号", "检验证书发证日期", "检验证书有效期至")


def other_paper(random):
    """Its dates would pass for a survey certificate's, and none is in December, as no vessel's own issue is."""
    issued = date(random.randint(2023, 2025), 12, random.randint(2, 28))
    return f"QT{random.randrange(10**6):06}", issued, years_on(issued, 4)


def _add_paper(draft, random, name, headings, group=""):
    """A heading of None leaves that column out."""
    kept = [place for place, heading in enumerate(headings) if heading]
    columns = [Column(f"{name} {place}", headings[place], block=name, group=group) for place in kept]
    draft.add(random, columns, lambda _: [cell for place, cell in enumerate(other_paper(random)) if place in kept])


def _certificate_in_one_block(draft, random, headings, group=""):
    draft.table.remove(*OF_CERTIFICATE)
    columns = [
        Column(key, heading, "certificate", group) for key, heading in zip(OF_CERTIFICATE, headings, strict=True)
    ]
    draft.table.insert(random, *(column for column in columns if column.key in draft.given))


@form("papers")
def other_papers_by_name(draft, random):
    for key, heading in zip(OF_CERTIFICATE, NAMED, strict=True):
        if column := draft.table.column(key):
            column.heading = heading
    for paper in random.sample(PAPERS, random.randint(1, 3)):
        _add_paper(
            draft, random, paper.title, [heading if random.random() < 0.7 else None for heading in paper.headings]
        )


@form("papers")
def other_papers_under_group_headings(draft, random):
    bare = (random.choice(["编号", "证书编号"]), "发证日期", random.choice(["有效期至", "有效期"]))
    _certificate_in_one_block(draft, random, bare, random.choice(["检验证书", "渔业船舶检验证书", "船检证书"]))
    for paper in random.sample(PAPERS, random.randint(1, 2)):
        _add_paper(draft, random, paper.title, bare, paper.title)


@form("papers", plain=False)
def other_papers_known_by_their_neighbours(draft, random):
    draft.give(random, "certificate_no")
    _certificate_in_one_block(draft, random, ("检验证书编号", "发证日期", "有效期至"))
    for paper in random.sample(PAPERS, random.randint(1, 2)):
        _add_paper(draft, random, paper.title, (paper.headings[0], random.choice(["发证日期", None]), "有效期至"))


@form("papers", plain=False)
def other_expiries_among_bare_headings(draft, random):
    for paper in random.sample(PAPERS, random.randint(1, 2)):
        _add_paper(draft, random, paper.title, (None, None, paper.headings[2]))
    _add_paper(draft, random, "equipment", (None, None, random.choice(["灭火器有效期", None])))


@form("papers", "expiry", "rows", plain=False)
def only_another_papers_expiry(draft, random):
    draft.withhold(*OF_CERTIFICATE)
    paper = random.choice(PAPERS)
    _add_paper(draft, random, paper.title, (paper.headings[0], None, random.choice([paper.headings[2], "有效期至"])))


@form("papers", "expiry heading", plain=False)
def two_columns_that_could_be_the_expiry(draft, random):
    ours, other = random.sample(["有效期至", "证书有效期", "到期日期", "有效日期"], 2)
    draft.table.column("valid_until").heading = ours
    _add_paper(draft, random, "unnamed", (None, None, other))


@form("papers", plain=False, kinds=WITH_STYLES)
def a_discarded_column_of_expiries(draft, random):
    _add_paper(draft, random, "discarded", (None, None, random.choice(["证书有效期至", "检验证书有效期"])))
    setattr(draft.table.column("discarded 2"), random.choice(["hidden", "struck"]), True)


@form()
def dates_that_are_not_the_certificates(draft, random):
    ahead, past = (
        ["下次检验日期", "通知时间", "救生筏下次检修日期"],
        ["录入时间", "申请日期", "安放龙骨日期"],
    )
    for heading in random.sample(ahead + past, 2):
        place = 2 if heading in ahead else 1
        draft.add(random, [Column(heading, heading)], lambda _, place=place: [other_paper(random)[place]])


@form("papers", "expiry", "expiry heading")
def a_term_in_two_columns(draft, random):
    draft.withhold("issued_on")
    draft.may_infer.add("issued_on")
    draft.table.remove("valid_until")
    group, start, end = random.choice(
        [("证书有效期", "起", "止"), ("有效期限", "自", "至"), ("", "有效期起", "有效期止")]
    )
    draft.table.insert(random, Column("start", start, "term", group), Column("valid_until", end, "term", group))
    for row in draft.rows:
        row.cells["start"] = row.cells.get("issued_on")
        # A term's first day is kept only as a detail, so it does not show which of two rows is the later.
        if not row.current and "last_survey_on" not in draft.given:
            draft.unreadable.add(row.vessel)
