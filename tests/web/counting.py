"""Counts what a job costs a person in Chromium: page loads, and clicks or taps."""

from contextlib import contextmanager

# A click on a label is passed on to its control, so only that second event is taken. Playwright fills a list or a file
# field without clicking, where a person opens it and then chooses.
LISTENER = """
(() => {
  if (window.counting) return;
  window.counting = true;
  const count = (element, times) => {
    const label = element.labels?.[0]?.innerText || element.innerText || element.name || element.tagName;
    const isItem = ITEMS !== "" && element.closest(ITEMS) !== null;
    window.countClick(label.trim().slice(0, 60), times, isItem);
  };
  addEventListener("click", ({ target, isTrusted }) => {
    const control = target.closest("label")?.control;
    if (isTrusted && (!control || control === target)) count(target, 1);
  }, true);
  addEventListener("change", ({ target }) => target.matches("select, [type=file]") && count(target, 2), true);
})()
"""


class Count:
    """`Count(page, other, items="form.item")` counts on those pages from now on. A page can have one counter.

    A load is a document that arrives in the main frame, so a redirect and its target are one, and a download is none.
    A click is one that the browser made, by mouse, touch or Enter; a choice from a list or of a file is two. Typing is
    not counted, so click a field before filling it unless it has the focus. Clicks inside the CSS selector `items`, or
    within `with count.aside():`, go to `set_aside`.
    """

    def __init__(self, *pages, items=""):
        self.loaded, self.clicked, self.set_aside = [], [], []
        self._pages, self._is_aside = [], False
        self._script = LISTENER.replace("ITEMS", repr(items))
        for page in pages:
            self.watch(page)

    def watch(self, page):
        self._pages.append(page)
        page.expose_function("countClick", self._click)
        page.add_init_script(self._script)
        page.evaluate(self._script)
        page.on("domcontentloaded", lambda _: self.loaded.append(page.url))
        return page

    @property
    def loads(self):
        self._catch_up()
        return len(self.loaded)

    @property
    def clicks(self):
        self._catch_up()
        return len(self.clicked)

    @contextmanager
    def aside(self):
        """Page loads still count."""
        self._catch_up()
        self._is_aside = True
        try:
            yield
        finally:
            self._catch_up()
            self._is_aside = False

    def __repr__(self):
        return f"{len(self.loaded)} loads {self.loaded}, {len(self.clicked)} clicks {self.clicked}"

    def _click(self, label, times, is_item):
        (self.set_aside if is_item or self._is_aside else self.clicked).extend([label] * times)

    def _catch_up(self):
        """A round trip to each page, behind which nothing that it has reported can still be waiting."""
        for page in self._pages:
            if not page.is_closed():
                page.wait_for_load_state()
                page.evaluate("0")
