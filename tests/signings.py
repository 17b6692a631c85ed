"""A campaign whose boats have passed, and its issuer's actions."""

from shipsurvey.services.campaigns.signing import orders, results, review, running
from tests import campaigns


def started(office, boats):
    """Gives the campaign's number, and the vessels' ids."""
    vessels = campaigns.landing(office, boats)
    number = campaigns.campaign_for(office, vessels)
    for vessel in vessels:
        office.survey(vessel, "start", since="arrive")
    return number, vessels


def passed(office, boats):
    number, vessels = started(office, boats)
    for vessel in vessels:
        office.survey(vessel, "pass", since="answer")
    return number, vessels


def reviewed(office, number, by="issuer"):
    with office.acting(by) as work:
        return results.of_review(review.of_campaign(work, number)).into("en")


def order(office, number, rows=None, by="issuer"):
    """Of the review's rows that are given, or else of all that are ready now."""
    marks = [row["reviewed"] for row in rows or reviewed(office, number, by)["ready"]]
    with office.acting(by) as work:
        return orders.progress(work, number, orders.place(work, number, orders.Order(reviewed=marks))).signing


def outcome(office, signing):
    with office.acting("clerk") as work:
        return results.of_progress(orders.progress(work, signing.campaign_id, signing.id)).into("en")


def carry_out(office, signing, **more):
    running.run(office.register, signing, **more)
    return outcome(office, signing)


def by_boat(rows, field):
    return {row["registration_no"]: row[field] for row in rows}


def serials(office):
    """Of every paper, by registration number."""
    rows = office.sql("SELECT registration_no, number FROM papers JOIN vessels ON vessels.id = vessel_id ORDER BY 2")
    return [(boat, int(number[-6:])) for boat, number in rows]
