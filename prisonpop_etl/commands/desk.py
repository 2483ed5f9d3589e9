"""`prisonpop desk`."""

import logging
import socket
import sys
import webbrowser
from argparse import Namespace

import uvicorn

from prisonpop_etl.desk.app import Desk
from prisonpop_etl.desk.guard import HOST
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.folder import WarehouseFolder

log = logging.getLogger(__name__)
_USUAL_PORT = 8765


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    folder.create()
    with _listening(options.port) as listener:
        port = listener.getsockname()[1]
        desk, address = Desk(folder, port), f"http://{HOST}:{port}"
        log.info(
            say(
                "The desk for {path} is at {url} . Stop it with Ctrl+C.",
                path=folder.root,
                url=address,
            )
        )
        if sys.stdout.isatty():
            webbrowser.open(address)
        try:
            uvicorn.Server(uvicorn.Config(desk.app, log_level="warning")).run([listener])
        except KeyboardInterrupt:
            log.info(say("Stopped."))
    return 0


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((HOST, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((HOST, 0))
        raise UserError(
            say("Port {port} is not free. Choose another with --port.", port=port)
        ) from error
