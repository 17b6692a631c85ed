"""What makes a page hard to read: words that overprint or run off a phone, and names meant for programs."""

import re

from shipsurvey.domain.rulebooks import RULEBOOKS
from tests.web.conftest import PHONE

_OVERPRINTED = """() => {
    const faults = document.documentElement.scrollWidth > innerWidth ? ["wider than the screen"] : [];
    for (const cell of document.querySelectorAll("td, tbody th, table:not(.list) th, dd")) {
        if (!cell.checkVisibility()) continue;
        const box = cell.getBoundingClientRect(), contents = document.createRange();
        contents.selectNodeContents(cell);
        const spills = (line) => line.width && (line.right > box.right + 1 || line.left < box.left - 1);
        if ([...contents.getClientRects()].some(spills)) faults.push(`leaves its cell: ${cell.innerText}`);
    }
    // A grid of figures may scroll sideways. A list may not.
    for (const list of document.querySelectorAll(".scroll:has(> .list)")) {
        if (list.scrollWidth > list.clientWidth + 1) faults.push(`scrolls: ${list.innerText.slice(0, 60)}`);
    }
    for (const label of document.querySelectorAll(".bars .start")) {
        const figure = label.nextElementSibling.getBoundingClientRect();
        if (label.getBoundingClientRect().right > figure.left) faults.push(`covers its figure: ${label.textContent}`);
    }
    return faults;
}"""
_UNFOLD = "() => document.querySelectorAll('details:has(table)').forEach((each) => { each.open = true; })"


def faults_on_a_phone(page):
    was = page.viewport_size
    page.set_viewport_size(PHONE)
    page.evaluate(_UNFOLD)
    found = page.evaluate(_OVERPRINTED)
    page.set_viewport_size(was)
    return found


def codes_in(words):
    """Rulebooks' codes, and the stand-ins for those who have no account."""
    return re.findall("|".join([*RULEBOOKS, r"\(operator\)", r"\(public\)"]), words)
