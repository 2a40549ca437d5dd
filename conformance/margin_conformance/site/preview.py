"""Serving a built site to this machine alone."""

from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from ..errors import CannotRun


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


class Preview(ThreadingHTTPServer):
    """It takes its port at once, so that a port in use is reported before the build."""

    def __init__(self, port: int) -> None:
        try:
            super().__init__(("127.0.0.1", port), _Quiet)
        except OSError as error:
            raise CannotRun(f"cannot listen on port {port}: {error.strerror}") from None
        self.address = f"http://127.0.0.1:{self.server_port}/"

    def show(self, site: Path) -> None:
        """Until `shutdown` or an interrupt."""
        self.RequestHandlerClass = lambda *request: _Quiet(*request, directory=str(site))
        self.serve_forever()
