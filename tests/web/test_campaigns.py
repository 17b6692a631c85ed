"""Campaigns by page and by API."""

from tests.campaigns import PORT, board_of, landing, open_campaign
from tests.offices import Office
from tests.web.counting import Count

PAPERS = ("Notice", "Sign-in list", "Forms", "Blank checklists")


def offices_part(office, site, visit, boats):
    """Opening, the four papers, the review, signing and the file to print. Gives the count."""
    vessels = landing(office, boats)
    clerk, issuer = visit(site, "clerk"), visit(site, "issuer")
    count = Count(clerk, issuer)
    clerk.get_by_role("navigation").get_by_role("link", name="Campaigns").click()
    clerk.get_by_label("Home port").select_option(PORT)
    clerk.get_by_role("button", name="New campaign").click()
    clerk.get_by_label("A surveyor").check()
    clerk.get_by_label("handed in all its papers").check()
    clerk.get_by_role("button", name="Apply, book and tell the owners").click()
    for paper in PAPERS:
        with clerk.expect_download() as download:
            clerk.get_by_role("link", name=paper, exact=True).click()
        assert download.value.path().read_bytes().startswith(b"%PDF-")

    for vessel in vessels:
        office.survey(vessel, "pass", since="arrive")

    issuer.get_by_role("navigation").get_by_role("link", name="Campaigns").click()
    issuer.get_by_role("link", name=PORT).click()
    issuer.get_by_role("link", name="Review and sign").click()
    issuer.locator("main form button.primary").click()
    with issuer.expect_download(timeout=120_000) as download:
        issuer.get_by_role("link", name="Print these certificates").click(timeout=120_000)
    assert download.value.path().read_bytes().startswith(b"%PDF-")
    assert board_of(office).counts["done"] == boats
    return count


def test_the_offices_part_takes_the_same_few_clicks_whatever_the_number_of_boats(new_database, serve, visit):
    counts = []
    for boats in (1, 3):
        office = Office(new_database())
        counts.append(offices_part(office, serve(office), visit, boats))
    assert [count.clicks for count in counts] == [16, 16], counts


def test_a_clerk_works_the_board_on_a_phone(office, site, visit):
    landing(office, 3)
    open_campaign(office, documents=[], leave_out=["Y003"])
    page = visit(site, "clerk", phone=True)
    page.goto("/campaigns/1")
    page.get_by_label("All", exact=False).first.check()
    page.get_by_role("button", name="All papers are in").click()
    page.get_by_text("Add vessels").click()
    page.get_by_label("Numbers or names").fill("示例Y003，Y001")
    page.get_by_role("button", name="Add", exact=True).click()
    assert "it is in this campaign already" in page.inner_text("main")
    page.get_by_role("link", name="Papers lacking").click()
    page.wait_for_url("**state=lacking")
    assert page.locator("form.card tbody tr").count() == 1
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    page.get_by_text("Close this campaign").click()
    page.get_by_role("button", name="Close it").click()
    assert "Closed. Absent: 3" in page.inner_text("main")


def test_the_opening_page_takes_what_is_ticked_and_nothing_unseen(office, site):
    landing(office, 2)
    office.from_ledger("B1", "2029-03-29", "2026-03-20")  # Opens on 12-29.
    clerk = site.signed_in("clerk")
    form = {"csrf": clerk.csrf, "name": "甲", "surveyors.$ticked": "surveyor", "offered": ["Y001", "Y002"]}

    def sent(**more):
        return clerk.post("/campaigns/new", params={"port": PORT}, data=form | more)

    assert sent().status_code == 422
    form["vessels.$ticked"] = "Y002"
    assert "另有 1 艘船可以列入" in sent(last_day="2026-12-29").text
    assert [sent().headers["location"] for _ in range(2)] == ["/campaigns/1"] * 2
    assert [boat.registration_no for boat in board_of(office).boats] == ["Y002"]


def test_no_door_passes_many_boats(office, site):
    landing(office, 1)
    open_campaign(office)
    chief = site.signed_in("chief")
    page = chief.post("/campaigns/1", data={"csrf": chief.csrf, "action": "pass", "vessels.$ticked": "Y001"})
    route = site.api("chief").post("/api/v1/campaigns/1/pass", json={"vessels": ["Y001"]})
    assert (page.status_code, route.status_code, board_of(office).counts["waiting"]) == (422, 404, 1)


def test_the_api(office, site):
    landing(office, 2)
    api = site.api("clerk")
    assert len(api.post("/api/v1/campaigns/preview", json={"port": PORT}).json()["items"]) == 2
    asked = {"name": "甲", "port": PORT, "surveyors": ["surveyor"], "vessels": ["Y001"], "documents": {"all": []}}
    assert api.post("/api/v1/campaigns", json=asked).json()["counts"]["waiting"] == 1
    for action, body in (
        ("add", {}),
        ("accept", {"documents": ["all"]}),
        ("move", {"day": "2026-12-22"}),
        ("remove", {}),
    ):
        changed = api.post(f"/api/v1/campaigns/1/{action}", json={"vessels": ["Y002"], **body}).json()
        assert (action, changed) == (action, {"changed": ["Y002"], "unchanged": [], "warnings": []})
    assert api.post("/api/v1/campaigns/1/close").json()["boats"][0]["state"] == "absent"
    assert [each["closed_on"] for each in api.get("/api/v1/campaigns").json()["items"]] == ["2026-12-21"]
    assert site.api("stranger").get("/api/v1/campaigns").json()["items"] == []
