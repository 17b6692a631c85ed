"""The pages. Each calls a use case, which checks the permission."""

from starlette.routing import Route

from shipsurvey.web.pages import (
    account,
    administration,
    campaign_opening,
    campaign_signing,
    campaigns,
    checklist,
    delivery,
    designs,
    desk,
    entry,
    https,
    inbox,
    ledger,
    looking_up,
    owners,
    particulars,
    products,
    public,
    queue,
    reference,
    scheduling,
    statistics,
    step,
    survey,
    vessel,
    workbooks,
)


def routes() -> list[Route]:
    modules = (
        public,
        desk,
        inbox,
        queue,
        vessel,
        survey,
        step,
        checklist,
        particulars,
        workbooks,
        scheduling,
        campaign_opening,
        campaigns,
        campaign_signing,
        ledger,
        statistics,
        products,
        designs,
        reference,
        looking_up,
        https,
        account,
        administration,
        owners,
        entry,
        delivery,
    )
    return [route for module in modules for route in module.pages.routes]
