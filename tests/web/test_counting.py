from tests.web.counting import Count

PAGE = """
<label><input type="checkbox"> Seen</label>
<select><option>a</option><option>b</option></select>
<p class="item"><label><input type="radio"> Pass</label></p>
<button>Aside</button> <a href="#part">Part</a> <a href="/">Desk</a>
"""


def test_the_counter_counts_what_a_person_would(site, visit):
    page = visit(site)
    page.evaluate("html => document.body.innerHTML = html", PAGE)
    count = Count(page, items=".item")
    page.get_by_text("Seen").click()
    page.locator("select").select_option("b")
    page.get_by_text("Pass").click()
    with count.aside():
        page.get_by_text("Aside").click()
    page.evaluate("document.querySelector('button').click()")
    page.get_by_text("Part").click()
    assert (count.loads, count.clicks, count.set_aside) == (0, 4, ["Pass", "Aside"])
    with page.expect_navigation():
        page.get_by_text("Desk").click()  # Redirected to the sign-in page.
    page.locator("[name=login]").click()
    assert (count.loads, count.clicks) == (1, 6), count
