"""HTTPS and plain HTTP on one port.

QR codes that were printed with an http address keep working, and a phone can fetch the authority before it trusts it.
"""

import asyncio
import logging
import socket
from collections.abc import Coroutine
from typing import Any

import uvicorn

from shipsurvey.errors import ShipsurveyError
from shipsurvey.web.https.certificates import Source

CHECK_EVERY_SECONDS = 60
PATIENCE_SECONDS = 10
"""For a connection's first byte, and then for its handshake."""
_HANDSHAKE = b"\x16"
log = logging.getLogger(__name__)


class Https:
    def __init__(self, source: Source) -> None:
        self._source, self.shown = source, source()

    def refresh(self) -> None:
        """If it fails, the certificate in hand is kept."""
        before = self.shown
        try:
            self.shown = self._source()
        except ShipsurveyError as error:
            log.error("certificate not renewed", extra={"cause": str(error)})
        if (now := self.shown.authority) and before.authority and now.root != before.authority.root:
            log.warning("phones must trust another authority", extra={"fingerprint": now.fingerprint})


class Server(uvicorn.Server):
    """uvicorn speaks one scheme on a socket. This accepts each connection itself, and tells them by the first byte."""

    def __init__(self, config: uvicorn.Config, https: Https) -> None:
        super().__init__(config)
        self._https = https
        self._tasks: set[asyncio.Task[None]] = set()

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup([])
        for listener in sockets or ():
            self._begin(self._accept(listener))
        self._begin(self._keep_fresh())

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await super().shutdown(sockets)

    def _begin(self, job: Coroutine[Any, Any, None]) -> None:
        self._tasks.add(task := asyncio.create_task(job))
        task.add_done_callback(self._tasks.discard)

    async def _keep_fresh(self) -> None:
        while True:
            await asyncio.sleep(CHECK_EVERY_SECONDS)
            await asyncio.to_thread(self._https.refresh)

    async def _accept(self, listener: socket.socket) -> None:
        listener.setblocking(False)
        while True:
            try:
                client, _ = await asyncio.get_running_loop().sock_accept(listener)
            except OSError as error:  # Such as too many open files, which passes.
                log.warning("connection not accepted", extra={"cause": str(error)})
                await asyncio.sleep(0.5)
            else:
                self._begin(self._hand_over(client))

    async def _hand_over(self, client: socket.socket) -> None:
        loop = asyncio.get_running_loop()
        try:
            if await _first_byte(client) == _HANDSHAKE:
                context = self._https.shown.context
                await loop.connect_accepted_socket(
                    self._protocol, client, ssl=context, ssl_handshake_timeout=PATIENCE_SECONDS
                )
            else:
                await loop.connect_accepted_socket(self._protocol, client)
        except OSError:  # It said nothing, left, or does not trust the certificate.
            client.close()

    def _protocol(self) -> asyncio.Protocol:
        shared = {"config": self.config, "server_state": self.server_state, "app_state": self.lifespan.state}
        return self.config.http_protocol_class(**shared)


async def _first_byte(client: socket.socket) -> bytes:
    """It is left there to be read again."""
    loop, readable = asyncio.get_running_loop(), asyncio.Event()
    loop.add_reader(client, readable.set)
    try:
        await asyncio.wait_for(readable.wait(), PATIENCE_SECONDS)
    finally:
        loop.remove_reader(client)
    return client.recv(1, socket.MSG_PEEK)
