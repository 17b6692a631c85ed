"""Running the pages, the API and the scheduler in one process."""

import socket
from contextlib import suppress
from typing import TYPE_CHECKING

from shipsurvey.errors import Unavailable
from shipsurvey.services.work import Register

if TYPE_CHECKING:
    from shipsurvey.web.https.serving import Https


def listen(host: str, port: int, preferred: int | None = None) -> socket.socket:
    """Bound before anything else is done, so that a port in use is reported at once."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    if preferred:
        with suppress(OSError):
            return _without_delay(socket.create_server((host, preferred), family=family, backlog=2048))
    try:
        return _without_delay(socket.create_server((host, port), family=family, backlog=2048))
    except OSError as error:
        raise Unavailable(
            f"无法监听 {host}:{port}：{error.strerror}。可用 --port 另选端口",
            f"cannot listen on {host}:{port}: {error.strerror}. Choose another with --port",
        ) from None


def _without_delay(listener: socket.socket) -> socket.socket:
    # asyncio would not do this for a socket made here, and each reply would then wait 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    host, port, *_ = listener.getsockname()
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(
    register: Register, listener: socket.socket, sweep_every: float | None, proxies: str, https: "Https | None" = None
) -> None:
    import uvicorn

    from shipsurvey import scheduler
    from shipsurvey.web.app import create_app
    from shipsurvey.web.https import serving

    config = uvicorn.Config(
        create_app(register, https),
        log_config=None,
        access_log=False,
        server_header=False,
        forwarded_allow_ips=proxies,
        timeout_graceful_shutdown=10,
    )
    running = scheduler.start(register, sweep_every) if sweep_every else None
    try:
        with suppress(KeyboardInterrupt):
            (serving.Server(config, https) if https else uvicorn.Server(config)).run([listener])
    finally:
        scheduler.stop(register, running)
