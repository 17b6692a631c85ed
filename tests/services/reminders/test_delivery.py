"""Reminders reach a real mail server and a real HTTP server, through an outage of each."""

import email
import email.policy
import hmac
import json
import socket
import threading
from contextlib import contextmanager
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from aiosmtpd.controller import Controller

from shipsurvey.services import installation
from shipsurvey.services.people import owners
from shipsurvey.services.reminders import delivery, notices

SECRET = "an invented webhook secret"


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        return spare.getsockname()[1]


@contextmanager
def mail_server(port):
    received = []

    class Handler:
        async def handle_DATA(self, server, session, envelope):
            received.append(
                (envelope.rcpt_tos, email.message_from_bytes(envelope.content, policy=email.policy.default))
            )
            return "250 OK"

    controller = Controller(Handler(), hostname="127.0.0.1", port=port, server_hostname="test", ready_timeout=30)
    controller.start()
    yield received
    controller.stop()


@contextmanager
def gateway(port, status=200):
    received = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            received.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(status)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", port), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield received
        finally:
            server.shutdown()


def prepare(office, lang="zh", **settings):
    office.from_ledger("Y1"), office.from_ledger("Y2")
    with office.acting() as work:
        for name, value in settings.items():
            installation.change(work, name, str(value))
        contact = owners.Contact(email="owner@example.invalid", phone="13000000000", lang=lang)
        owners.set_contact(work, owners.named(work, 1, "甲船东").id, contact)
    notices.sweep(office.register)


def failing(office):
    with office.acting("administrator") as work:
        return [
            (row.attempts, row.next_attempt_at and row.next_attempt_at - office.now) for row in delivery.failures(work)
        ]


def by_mail(port):
    return {
        "smtp_host": "127.0.0.1",
        "smtp_port": port,
        "smtp_security": "none",
        "smtp_sender": "office@example.invalid",
    }


def test_mail_waits_out_an_outage_and_arrives_as_one_digest(office, port):
    prepare(office, **by_mail(port))
    assert (delivery.deliver(office.register), failing(office)) == (0, [(1, timedelta(minutes=1))] * 2)
    office.now += timedelta(minutes=1)
    assert (delivery.deliver(office.register), failing(office)) == (0, [(2, timedelta(minutes=2))] * 2)
    with mail_server(port) as received:
        office.now += timedelta(seconds=119)
        assert delivery.deliver(office.register) == 0
        office.now += timedelta(seconds=1)
        assert [delivery.deliver(office.register), delivery.deliver(office.register)] == [1, 0]
    [(recipients, message)] = received
    assert (recipients, message["Subject"], failing(office)) == (
        ["owner@example.invalid"],
        "甲县船检所：2 条船舶检验提醒",
        [],
    )
    assert "示例Y2（Y2）年度检验：检验窗口已开启（最迟 2027-04-30）" in message.get_content()


def test_mail_is_not_sent_in_the_clear_when_tls_is_wanted(office, port):
    prepare(office, **by_mail(port) | {"smtp_security": "starttls"})
    with mail_server(port) as received:
        assert (delivery.deliver(office.register), received) == (0, [])


def test_the_webhook_is_signed_and_keeps_its_id_through_an_outage(office, port):
    prepare(office, "en", webhook_secret=SECRET, webhook_url=f"http://127.0.0.1:{port}/hook")
    assert delivery.deliver(office.register) == 0
    office.now += timedelta(minutes=1)
    with gateway(port, 503) as refused:
        assert delivery.deliver(office.register) == 0
    office.now += timedelta(minutes=2)
    with gateway(port) as received:
        assert delivery.deliver(office.register) == 2
    assert {json.loads(body)["id"] for _, body in refused} == {json.loads(body)["id"] for _, body in received}
    for headers, body in received:
        signed = hmac.new(SECRET.encode(), headers["Shipsurvey-Timestamp"].encode() + b"." + body, "sha256")
        assert headers["Shipsurvey-Signature"] == f"sha256={signed.hexdigest()}"
    [to_owner] = [sent for _, body in received if (sent := json.loads(body))["recipient"]["party"] == "owner"]
    assert (to_owner["recipient"]["phone"], len(to_owner["notices"])) == ("13000000000", 2)
    assert "Annual survey: the window is open" in to_owner["text"]


def test_a_reminder_that_is_given_up_stays_listed_and_can_be_tried_again(office, port):
    prepare(office, **by_mail(port))
    for _ in range(delivery.MAX_ATTEMPTS + 1):
        delivery.deliver(office.register)
        office.now += timedelta(days=1)
    assert failing(office) == [(delivery.MAX_ATTEMPTS, None)] * 2
    with office.acting("stranger") as work:
        assert (delivery.failures(work), delivery.retry(work)) == ([], 0)
    with office.acting("administrator") as work:
        delivery.retry(work)
    with mail_server(port) as received:
        assert (delivery.deliver(office.register), len(received)) == (1, 1)
