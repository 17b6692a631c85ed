"""One standing, for a person to read."""

from typing import TYPE_CHECKING

from shipsurvey.cli import output
from shipsurvey.domain import words
from shipsurvey.text import Text

if TYPE_CHECKING:
    from shipsurvey.domain.matters import Matter
    from shipsurvey.domain.standing import Standing

PROVISIONAL = Text("（暂定）", " (provisional)")


def show_standing(title: str, standing: "Standing", doubt: Text | None = None) -> None:
    verdict = (doubt or Text("可以营运", "may operate")) if standing.in_force else Text("不得营运", "may not operate")
    output.say(Text("{}：{}，{}", "{}: {}, {}").format(title, words.STATUSES[standing.status], verdict))
    rows: list[tuple[object, object, str]] = [(Text("规则", "Rulebook"), standing.rulebook, "")]
    if standing.valid_until:
        rows.append((Text("有效期至", "Valid until"), standing.valid_until, ""))
    if window := standing.next_survey:
        rows.append((words.SURVEYS[window.kind], f"{window.opens} – {window.closes}", ""))
    for item in standing.obligations:
        name = f"{output.words(item.text)} #{item.number}" if item.number else item.text
        rows.append((name, f"{item.due}{output.words(PROVISIONAL) if item.provisional else ''}", item.clause))
    output.facts(rows)
    for reason in standing.other_reasons:
        output.say("  -", reason.text, f"[{reason.clause}]" if reason.clause else "")
    show_matters(Text("未了事项", "Open matters"), standing.matters)
    if standing.needs and not standing.in_force:
        output.say(Text("应申报{}。", "What it needs: {}.").format(words.SURVEYS[standing.needs].lower()))


def show_matters(title: Text, matters: "list[Matter]") -> None:
    if matters:
        output.say(Text("{}：", "{}:").format(title))
    for matter in matters:
        number = f"#{matter.entry}" if matter.entry else "-"
        output.say(f"  {number}", matter.text, f"[{matter.clause}]" if matter.clause else "")
