"""The settings of mail and the webhook, with their instructions and test buttons."""

from urllib.parse import urlencode

from starlette.responses import Response

from shipsurvey.services.reminders import channels, trials
from shipsurvey.web.visit import SAVED, Pages, Visit

pages = Pages()


@pages.form(channels.PAGE)
def delivery(visit: Visit) -> Response:
    work, code = visit.work, visit.request.query_params.get("code", "")
    channels.require_manager(work, code)

    def page(tried: trials.Tried | None = None, new_secret: str | None = None) -> Response:
        held = channels.shown(work, code)
        return visit.render(
            "delivery",
            held=held,
            mail=visit.widgets(channels.MailSettings, held if held["smtp_host"] else {"smtp_port": 465}),
            webhook=visit.widgets(channels.WebhookSettings),
            recipient=visit.widgets(trials.Recipient),
            tried=tried,
            new_secret=new_secret,
        )

    def act() -> Response:
        match visit.action:
            case "MailSettings":
                channels.set_mail(work, code, visit.sent(channels.MailSettings))
            case "WebhookSettings":
                if made := channels.set_webhook(work, code, visit.sent(channels.WebhookSettings)):
                    return page(new_secret=made)
            case "Recipient":
                return page(trials.send(work, "mail", visit.sent(trials.Recipient), visit.lang, code))
            case "test_webhook":
                return page(trials.send(work, "webhook", trials.Recipient(), visit.lang, code))
            case "mail_off":
                channels.turn_off(work, code, "mail")
            case "webhook_off":
                channels.turn_off(work, code, "webhook")
        return visit.go(f"{channels.PAGE}?{urlencode({'code': code})}" if code else channels.PAGE, SAVED)

    return visit.attempt(act) or page()
