"""A small invented year, 2026, as the office sees it on 21 December. Windows close on 30 September unless said.

A 甲港  passed on 1 June, once a deficiency had been found twice and put right     in time
B 甲港  applied on 28 September, answered and passed on 12 October                 late; reply missed
C 乙港  missed it, and was reinstated on 2 November by the chief                   late
D 乙港  one application struck out; another, of 1 December, never answered         not done; reply missed
E 甲港  failed on 2 June, on A's deficiency and one more                           not done
F 甲港  the ledger dates its survey within the window that closed on 30 April      in time
G 甲港  passed on 1 July, in a window that closes on 30 December                   still open
H 乙港  came from a ledger that has no dates of survey                             assumed
I 甲港  expired in 2025                                                            no window
"""

FORMULA = "=1+1<b>"
"""The port of the other office's vessel, which it surveyed on 1 June."""


def live(office):
    """Gives the two items that were found deficient, the commoner first."""
    usual = (("A", "甲港"), ("B", "甲港"), ("C", "乙港"), ("D", "乙港"), ("E", "甲港"))
    rows = [_row(name, port, "2029-06-30", "2025-06-10") for name, port in usual]
    rows += [_row("F", "甲港", "2029-01-31", "2025-12-20"), _row("G", "甲港", "2028-09-30", "2025-09-01")]
    office.on("2026-01-05").load(*rows, _row("I", "甲港", "2025-03-31", "2024-03-01"))
    office.load(_row("Z", FORMULA, "2029-06-30", "2025-06-10"), by="stranger")
    ids = dict(office.sql("SELECT registration_no, id FROM vessels"))

    office.on("2026-06-01").survey(ids["A"], "start")
    common, rare = (line.id for line in office.view(ids["A"]).evidence.lines[:2])
    for result in ("fail", "pass", "fail", "pass"):
        _answer(office, ids["A"], {common: result})
    office.survey(ids["A"], since="answer")
    office.step(ids["Z"], "apply", "stranger", documents={"all": []})
    for step in ("accept", "arrive", "start"):
        office.step(ids["Z"], step, "stranger")
    office.step(ids["Z"], "answer", "stranger", rest="pass")
    office.step(ids["Z"], "pass", "stranger")

    office.on("2026-06-02").survey(ids["E"], "start")
    _answer(office, ids["E"], {common: "fail", rare: "fail"})
    office.step(ids["E"], "fail", reasons="Holed")
    office.step(ids["D"], "apply")
    [(entry,)] = office.sql("SELECT sequence FROM vessels WHERE id = :id", id=ids["D"])
    office.step(ids["D"], "correct", entry=entry, reason="The wrong boat")

    office.on("2026-07-01").survey(ids["G"])
    office.on("2026-09-28").survey(ids["B"], "apply")
    office.on("2026-10-12").survey(ids["B"], since="accept")
    office.on("2026-11-02").survey(ids["C"], "answer")
    office.step(ids["C"], "pass", "chief")
    office.survey(ids["C"], since="approve")
    office.on("2026-12-01").step(ids["D"], "apply")
    office.on("2026-12-21").load(_row("H", "乙港", "2029-06-30", "")[:-1], headings=_WITHOUT_SURVEYS)
    return common, rare


_WITHOUT_SURVEYS = "船检登记号,船名,船籍港,船舶所有人,船长(m),证书有效期至"


def _row(name, port, expires, surveyed):
    return f"{name},示例{name},{port},甲船东,18.5,{expires},{surveyed}"


def _answer(office, vessel, results):
    office.step(vessel, "answer", items={item: {"result": result, "note": "Seen"} for item, result in results.items()})
