"""The office's authority, judged by OpenSSL as a client that trusts nothing else. Every socket is on loopback."""

import re
import socket
import ssl
import threading
from datetime import UTC, datetime, timedelta
from hashlib import sha256
from ipaddress import ip_address
from types import SimpleNamespace

import httpx
import pytest
import uvicorn
from cryptography import x509

from shipsurvey.errors import InputError, Unavailable
from shipsurvey.web import server
from shipsurvey.web.app import create_app
from shipsurvey.web.https import authority, certificates, names, serving
from tests.offices import PASSWORD
from tests.servers import environment, eventually, spawn, url_of

DAY = timedelta(days=1)


@pytest.fixture
def machine(monkeypatch, tmp_path):
    """Its interfaces and its clock are the test's. OpenSSL reads the real clock, so that is where this one starts."""
    state = SimpleNamespace(now=datetime.now(UTC).replace(microsecond=0), folder=tmp_path / "https")
    state.interfaces = {"eth0": ("192.168.7.20", "255.255.0.0"), "docker0": ("172.17.0.1", "255.255.0.0")}

    def addresses():
        return {
            name: [SimpleNamespace(family=socket.AF_INET, address=address, netmask=netmask)]
            for name, (address, netmask) in state.interfaces.items()
        }

    monkeypatch.setattr(names.psutil, "net_if_addrs", addresses)
    monkeypatch.setattr(names.psutil, "net_if_stats", lambda: dict.fromkeys(addresses(), SimpleNamespace(isup=True)))
    state.shown = lambda *given: certificates.OfTheOffice(
        state.folder, names.given(given), "0.0.0.0", lambda: state.now
    )()
    state.served = lambda: x509.load_pem_x509_certificates((state.folder / "server.pem").read_bytes())[0]
    return state


def trusting(pem):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_verify_locations(cadata=pem.decode())
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return context


def refusal(served, root_pem, name):
    """A handshake in memory, so that any name can be tried. None if the client accepts the server."""
    there, back = ssl.MemoryBIO(), ssl.MemoryBIO()
    client = trusting(root_pem).wrap_bio(back, there, server_hostname=name)
    for end in (client, served.wrap_bio(there, back, server_side=True), client):
        try:
            end.do_handshake()
        except ssl.SSLWantReadError:
            continue
        except ssl.SSLCertVerificationError as error:
            return error.verify_message
    assert client.version()
    return None


def test_a_stolen_key_vouches_for_nothing_outside_the_office(machine, tmp_path):
    shown = machine.shown("survey.lan", "192.168.7.20")
    own = shown.authority
    assert [refusal(shown.context, own.root_pem, name) for name in ("survey.lan", "192.168.7.20")] == [None, None]

    def forged(name):
        (path := tmp_path / "forged.pem").write_bytes(own.certify(names.given([name]), machine.now).pem())
        return refusal(certificates.OfTheOperator(path, path)().context, own.root_pem, name)

    assert forged("192.168.7.255") is None
    for name in ("bank.example", "othersurvey.lan", "192.168.8.0", "192.168.6.255", "203.0.113.9", "2001:db8::1"):
        assert (name, forged(name)) == (name, "permitted subtree violation")
    # For a phone that ignores a root's constraints: the only key that is kept is bound by its own certificate.
    issuer, root = own.issuer.chain
    assert own.issuer.key.public_key() == issuer.public_key() != root.public_key()
    assert issuer.extensions.get_extension_for_class(x509.NameConstraints).critical
    assert issuer.extensions.get_extension_for_class(x509.BasicConstraints).value.path_length == 0


def test_keys_are_private_and_the_certificate_is_as_apple_requires(machine):
    machine.shown()
    modes = {path.stat().st_mode & 0o777 for path in machine.folder.iterdir()}
    assert (machine.folder.stat().st_mode & 0o777, modes) == (0o700, {0o600})
    served = machine.served()
    assert served.not_valid_after_utc - served.not_valid_before_utc <= 398 * DAY
    assert list(served.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value) == [x509.OID_SERVER_AUTH]
    assert list(map(str, authority.names_in(served))) == ["192.168.7.20", "localhost", "127.0.0.1", "::1"]


def test_it_is_renewed_in_its_last_thirty_days_under_the_same_authority(machine):
    root, first, began = machine.shown().authority.root, machine.served(), machine.now
    machine.now = began + 334 * DAY
    assert (machine.shown().authority.root, machine.served()) == (root, first)
    machine.now = began + 335 * DAY
    assert (machine.shown().authority.root, machine.served().not_valid_after_utc) == (root, began + 700 * DAY)
    machine.now = began + 3619 * DAY
    assert machine.shown().authority.root == root
    machine.now = began + 3620 * DAY
    assert machine.shown().authority.root != root


def test_phones_install_anew_only_when_the_machine_leaves_its_network(machine):
    first = machine.shown().authority
    machine.interfaces = {}  # Started before the network is up.
    assert machine.shown().authority.root == first.root
    machine.interfaces = {"eth0": ("192.168.7.99", "255.255.255.0"), "wlan0": ("10.1.1.5", "255.255.255.0")}
    moved = machine.shown()
    assert (refusal(moved.context, first.root_pem, "192.168.7.99"), moved.left_out) == (None, (ip_address("10.1.1.5"),))
    assert "mismatch" in refusal(moved.context, first.root_pem, "192.168.7.20")
    del machine.interfaces["eth0"]
    away = machine.shown()
    assert (away.authority.root == first.root, refusal(away.context, away.authority.root_pem, "10.1.1.5")) == (
        False,
        None,
    )
    machine.interfaces = {"eth0": ("192.168.7.20", "255.255.255.0")}
    assert refusal(machine.shown().context, first.root_pem, "192.168.7.20") is None


def test_a_damaged_certificate_is_remade_but_a_damaged_authority_is_not_replaced_in_silence(machine):
    root = machine.shown().authority.root_pem
    (machine.folder / "server.pem").write_text("torn")
    https = serving.Https(machine.shown)
    next(machine.folder.glob("authority-*")).write_text("torn")
    with pytest.raises(Unavailable, match="damaged"):
        machine.shown()
    https.refresh()
    assert refusal(https.shown.context, root, "192.168.7.20") is None


@pytest.mark.parametrize(
    "name", ["cn", "gov.cn", "zj.cn", "*.a.lan", "https://a.lan", "a.lan:80", "0.0.0.0", "1.2.3", ""]
)
def test_a_name_that_is_too_wide_or_is_none_is_refused(name):
    with pytest.raises(InputError, match="--https-name"):
        names.given([name])


def test_the_operators_certificate_must_be_readable_in_date_and_match_its_key(machine, tmp_path):
    own, path = machine.shown().authority, machine.folder / "server.pem"
    (other := tmp_path / "other.pem").write_bytes(own.certify(["localhost"], machine.now).pem())
    with pytest.raises(InputError, match="not this certificate's key"):
        certificates.OfTheOperator(path, other)()
    with pytest.raises(InputError, match="no PEM certificate"):
        certificates.OfTheOperator(tmp_path / "absent.pem", path)()
    with pytest.raises(InputError, match="valid only for"):
        certificates.OfTheOperator(path, path, lambda: machine.now + 366 * DAY)()


@pytest.fixture
def start(office):
    running = []

    def serve(source):
        listener, https = server.listen("127.0.0.1", 0), serving.Https(source)
        made = serving.Server(uvicorn.Config(create_app(office.register, https), log_config=None), https)
        running.append((made, threading.Thread(target=made.run, args=([listener],))))
        running[-1][1].start()
        eventually(lambda: made.started)
        return listener.getsockname()[1]

    yield serve
    for made, thread in running:
        made.should_exit = True
        thread.join()


def client(scheme, port, pem=None):
    verify = trusting(pem) if pem else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    closing = {"Connection": "close"}  # A server that is stopping waits for each open connection's farewell.
    return httpx.Client(
        base_url=f"{scheme}://127.0.0.1:{port}", verify=verify, headers=closing, trust_env=False, timeout=60
    )


@pytest.mark.usefixtures("without_pdfs")
def test_a_phone_fetches_the_authority_in_the_clear_and_signs_in_only_under_it(office, machine, start, monkeypatch):
    monkeypatch.setattr(serving, "CHECK_EVERY_SECONDS", 0.05)
    paper, port = office.survey(office.from_ledger()).paper, start(machine.shown)
    plain = client("http", port)
    with socket.create_connection(("127.0.0.1", port)), pytest.raises(httpx.ConnectError):  # One says nothing.
        client("https", port).get("/https")
    pem = plain.get("/https/authority.crt").content
    assert (b"PRIVATE" in pem, pem.count(b"BEGIN"), plain.get("/https/authority.pem").content) == (False, 1, pem)
    guide = plain.get("/login?next=/fleet", follow_redirects=True)
    assert sha256(ssl.PEM_cert_to_DER_cert(pem.decode())).digest().hex(":").upper() in re.sub("<.*?>", "", guide.text)
    assert f'href="https://127.0.0.1:{port}/login?next=/fleet"' in guide.text
    assert f"<code>http://192.168.7.20:{port}/https</code>" in guide.text
    misled = plain.get("/https?next=@elsewhere.example", headers={"Host": "elsewhere.example"})
    assert re.findall(r'href="(https:.*?)"', misled.text) == ["https://192.168.7.20:80/"]

    assert "示例Y1" in plain.get(f"/v/{paper.token}").text  # As printed in a QR code.
    refused = (plain.post("/login", data={"login": "clerk"}), plain.get("/api/v1/vessels"))
    assert ([each.status_code for each in refused], dict(plain.cookies)) == ([403, 403], {})

    secure = client("https", port, pem)
    form = secure.get("/login?lang=en")
    csrf = re.search(r'name="csrf" value="(\w+)"', form.text)[1]
    signed_in = secure.post("/login", data={"csrf": csrf, "login": "clerk", "password": PASSWORD})
    cookies = [*form.headers.get_list("set-cookie"), *signed_in.headers.get_list("set-cookie")]
    assert [cookie.count("; Secure") for cookie in cookies] == [1, 1, 1]
    fleet = secure.get("/fleet")
    assert ("示例Y1" in fleet.text, "strict-transport-security" in fleet.headers) == (True, False)

    def shown_names():
        with trusting(pem).wrap_socket(
            socket.create_connection(("127.0.0.1", port)), server_hostname="localhost"
        ) as tls:
            return [value for _, value in tls.getpeercert()["subjectAltName"]]

    machine.interfaces["eth0"] = ("192.168.7.21", "255.255.255.0")
    eventually(lambda: "192.168.7.21" in shown_names())


def test_under_the_operators_certificate_there_is_nothing_to_install(machine, start):
    root, path = machine.shown().authority.root_pem, machine.folder / "server.pem"
    port = start(certificates.OfTheOperator(path, path))
    assert client("http", port).get("/fleet?q=1").headers["location"] == f"https://127.0.0.1:{port}/fleet?q=1"
    secure = client("https", port, root)
    assert [secure.get(path).status_code for path in ("/https", "/https/authority.crt")] == [200, 404]


def test_serve_prints_the_fingerprint_of_the_authority_that_it_serves(office, cluster, tmp_path):
    [(name,)] = office.sql("SELECT current_database()")
    env = environment(tmp_path, url_of(cluster.server, name))
    with spawn(env, "serve", "--https", "--port", 0, "--no-scheduler") as process:
        try:
            said = "".join(process.stdout.readline() for _ in range(5))
            port = int(re.match(r"Serving on https://127.0.0.1:(\d+)", said)[1])
            pem = client("http", port).get("/https/authority.crt").content
            assert sha256(ssl.PEM_cert_to_DER_cert(pem.decode())).digest().hex(":").upper() in said
            assert client("https", port, pem).get("/readyz").text == "ok\n"
        finally:
            process.terminate()
