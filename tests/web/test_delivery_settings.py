"""The settings of mail and the webhook, against servers that these tests start on loopback."""

import email
import email.policy
import hmac
import json
import re
import socket
import ssl
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from shipsurvey.errors import Forbidden, TooMany
from shipsurvey.services import installation
from shipsurvey.services.people import accounts, offices
from shipsurvey.services.reminders import channels, delivery, trials, troubles
from tests.offices import Office
from tests.services.reminders.test_delivery import gateway
from tests.support import code_names_in

ACCOUNT, CODE = "office@example.invalid", "an-invented-code"
pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH")


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        return spare.getsockname()[1]


@pytest.fixture
def tls(tmp_path, monkeypatch):
    """A server's context, whose certificate the sender trusts."""
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=test")
    always = datetime(2000, 1, 1, tzinfo=UTC), datetime(2200, 1, 1, tzinfo=UTC)
    draft = x509.CertificateBuilder(name, name, key.public_key(), 1, *always)
    draft = draft.add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False)
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    (path := tmp_path / "server.pem").write_bytes(draft.sign(key, hashes.SHA256()).public_bytes(pem) + private)
    monkeypatch.setenv("SSL_CERT_FILE", str(path))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    return context


@contextmanager
def mailbox(port, **security):
    """Like a public one, it wants its code, and mail from no one but the account."""
    received = []

    class Handler:
        async def handle_MAIL(self, server, session, envelope, address, options):
            envelope.mail_from = address
            return "250 OK" if address == ACCOUNT and session.authenticated else "553 Not the account"

        async def handle_DATA(self, server, session, envelope):
            received.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
            return "250 OK"

    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=given.password == CODE.encode(), handled=False)

    options = {"server_hostname": "test", "ready_timeout": 30, "authenticator": check, "auth_require_tls": False}
    controller = Controller(Handler(), hostname="127.0.0.1", port=port, **options, **security)
    controller.start()
    try:
        yield received
    finally:
        controller.stop()


def mail(port, **changed):
    return {"smtp_host": "127.0.0.1", "smtp_port": port, "smtp_user": ACCOUNT, "smtp_password": CODE} | changed


def tried(office, port, **changed):
    with office.acting() as work:
        channels.set_mail(work, "", channels.MailSettings(**mail(port, **changed)))
        return trials.send(work, "mail", trials.Recipient(), "en").text.en


def stored(office):
    with office.acting() as work:
        return installation.current(work)


def test_the_administrator_of_the_only_office_sets_both_up_and_tests_them(new_database, serve, port, tls, monkeypatch):
    office = Office(new_database(), staffed=False)
    with office.acting() as work:
        only = offices.add(work, offices.OfficeDetails(name="甲县船检所", code="HOME"))
        for role in ("administrator", "clerk"):
            accounts.add_staff(work, only, accounts.NewStaff(login=role, name="某", roles=[role], password=CODE))
    site = serve(office)
    admin = site.signed_in("administrator")

    def send(**fields):
        page = admin.post(channels.PAGE, data={"csrf": admin.csrf, **fields}, follow_redirects=True).text
        assert CODE not in page
        return page

    assert site.signed_in("clerk").get(channels.PAGE).status_code == 403
    assert f'href="{channels.PAGE}"' in admin.get("/admin").text
    assert "尚未设置" in send(form="Recipient")

    monkeypatch.setattr(delivery, "TLS_PORT", port)  # It stands for 465, with the security left as it comes.
    with mailbox(port, ssl_context=tls) as received:
        send(form="MailSettings", **mail(port))
        send(form="MailSettings", **mail(port, smtp_password=""))
        assert "已接收发给 head@example.invalid" in send(form="Recipient", to="head@example.invalid")
    assert [(each["From"], each["Subject"]) for each in received] == [(ACCOUNT, "甲县船检所：测试消息")]

    before = stored(office)
    for change in ({"smtp_host": "localhost"}, {"smtp_port": 1}, {"smtp_security": "none"}, {"smtp_user": "b@b"}):
        assert "须重新填写" in send(form="MailSettings", **mail(port, smtp_password="", **change))
    assert stored(office) == before
    send(action="mail_off")
    assert (stored(office).smtp_host, stored(office).smtp_password) == (None, None)

    secret = re.search("<code>(.*?)</code>", send(form="WebhookSettings", webhook_url=f"http://127.0.0.1:{port}/k3y"))[
        1
    ]
    with gateway(port) as posted:
        page = send(action="test_webhook")
    assert ("网关已接收" in page, secret in page, "k3y" in page) == (True, False, False)
    [(headers, body)] = posted
    signed = hmac.new(secret.encode(), headers["Shipsurvey-Timestamp"].encode() + b"." + body, "sha256")
    assert headers["Shipsurvey-Signature"] == f"sha256={signed.hexdigest()}"
    assert (json.loads(body)["recipient"]["party"], json.loads(body)["notices"]) == ("test", [])
    with gateway(port, 401):
        assert "网关答复 401" in send(action="test_webhook")
    send(form="WebhookSettings")
    assert stored(office).webhook_secret == secret
    send(form="WebhookSettings", webhook_url=f"http://127.0.0.1:{port}/other")
    assert stored(office).webhook_secret != secret


def test_among_several_offices_it_takes_the_operators_latest_link_for_half_an_hour(office, site):
    with office.acting() as work:
        earlier, link = channels.new_link(work), channels.new_link(work)
    admin, clerk = site.signed_in("administrator"), site.signed_in("clerk")
    assert [admin.get(url).status_code for url in (channels.PAGE, earlier, link)] == [403, 403, 200]
    assert (clerk.get(link).status_code, site.client().get(link).status_code) == (403, 303)
    form = {"csrf": admin.csrf, "form": "MailSettings", **mail(1)}
    assert (admin.post(channels.PAGE, data=form).status_code, stored(office).smtp_host) == (403, None)
    office.now += timedelta(minutes=30, seconds=-1)
    assert (admin.post(link, data=form, follow_redirects=True).status_code, stored(office).smtp_port) == (200, 1)
    office.now += timedelta(seconds=1)
    assert admin.get(link).status_code == 403
    with office.acting("administrator") as work:
        for attempt in (lambda: channels.new_link(work), lambda: trials.send(work, "mail", trials.Recipient(), "en")):
            with pytest.raises(Forbidden):
                attempt()


def test_each_failure_says_what_to_try_and_tests_are_limited(office, port, tls, monkeypatch):
    assert "connection was refused" in tried(office, port)
    with mailbox(port) as received:
        assert "does not fit the port" in tried(office, port)
        assert "does not fit the port" in tried(office, port, smtp_security="tls")
    assert received == []
    with mailbox(port, tls_context=tls):
        assert "took the test message" in tried(office, port)
        assert "authorisation code" in tried(office, port, smtp_password="the sign-in password")
        assert "authorisation code" in tried(office, port, smtp_password="全角")
        assert "refused the sender" in tried(office, port, smtp_sender="other@example.invalid")
        monkeypatch.delenv("SSL_CERT_FILE")
        assert "certificate is untrusted" in tried(office, port)

    def unknown(*_):
        raise socket.gaierror(-2, "Name or service not known")

    with monkeypatch.context() as patched:
        patched.setattr(socket, "getaddrinfo", unknown)
        assert "No such server" in tried(office, port)

    released = threading.Event()
    with monkeypatch.context() as patched:
        patched.setattr(delivery, "try_sending", lambda *_: released.wait() and None)
        patched.setattr(trials, "PATIENCE_SECONDS", 0.01)
        assert "no answer in time" in tried(office, port)
    released.set()

    with pytest.raises(TooMany):
        tried(office, port)  # The eleventh.
    office.now += timedelta(minutes=10)
    assert "connection was refused" in tried(office, port)


def test_what_another_machine_says_is_never_shown():
    said = troubles.explained("SMTPResponseException: (500, b'a private banner')")
    assert ("private" in said.en, code_names_in(said.zh)) == (False, [])


def test_the_command_too_keeps_a_password_for_its_own_host(office):
    with office.acting() as work:
        for name, value in (("smtp_password", CODE), ("smtp_host", "127.0.0.1"), ("smtp_host", "127.0.0.1")):
            installation.change(work, name, value)
        assert installation.current(work).smtp_password == CODE
        installation.change(work, "smtp_host", "localhost")
        assert installation.current(work).smtp_password is None
