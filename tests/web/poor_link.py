"""A proxy on a loopback port in front of a test's own site, which can lose requests and answers."""

import http.client
import socket
import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

BEFORE, AFTER = "before the office has the request", "after the office has answered"


class PoorLink:
    """`cut(method, path)` gives BEFORE, AFTER or None. `cuts` lists each that was made, and `sizes` every body's."""

    def __init__(self, site):
        self.target, self.cuts, self.sizes = urlsplit(site.url).netloc, [], []
        self.restore()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Relay)
        self._server.link, self._server.handle_error = self, lambda *_: None  # The browser may hang up first.
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=(0.05,)).start()

    def restore(self):
        self.cut = lambda *_: None

    def go_down(self):
        self.cut = lambda *_: BEFORE

    def close(self):
        self._server.shutdown()
        self._server.server_close()


class _Relay(BaseHTTPRequestHandler):
    def relay(self):
        link, path = self.server.link, urlsplit(self.path).path
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        link.sizes.append(len(body))
        if (cut := link.cut(self.command, path)) != BEFORE:
            with closing(http.client.HTTPConnection(link.target)) as office:
                office.request(self.command, self.path, body, dict(self.headers))
                answer = office.getresponse()
                content = answer.read()
        if cut:
            link.cuts.append((cut, path))
            self.connection.shutdown(socket.SHUT_RDWR)
            return
        self.send_response_only(answer.status)
        for name, value in answer.getheaders():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_GET = do_POST = relay

    def log_message(self, *_):
        pass
