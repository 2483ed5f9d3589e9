"""`prisonpop ui`."""

import logging
import os
import socket
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

from prisonpop_etl.commands.stopping import signals_as_interrupts
from prisonpop_etl.defs.instance import AUTOMATION_VARIABLE, dagster_home
from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.storage.folder import WAREHOUSE_VARIABLE, WarehouseFolder

log = logging.getLogger(__name__)
_HOST = "127.0.0.1"


def run(options: Namespace) -> int:
    folder = WarehouseFolder(options.warehouse)
    try:
        socket.create_server((_HOST, options.port)).close()
    except OSError as error:
        raise UserError(
            say("Port {port} is not free. Choose another with --port.", port=options.port)
        ) from error
    os.environ["DAGSTER_HOME"] = str(dagster_home(folder))
    os.environ[WAREHOUSE_VARIABLE] = str(folder.root)
    os.environ[AUTOMATION_VARIABLE] = "1"
    os.environ["PATH"] = os.pathsep.join(
        [str(Path(sys.executable).parent), os.environ.get("PATH", "")]
    )
    url = f"http://{_HOST}:{options.port}"
    log.info(say("Dagster's UI for {path} is starting at {url}", path=folder.root, url=url))
    address = ["--host", _HOST, "--port", str(options.port)]
    arguments = ["dev", "-m", "prisonpop_etl.definitions", "--log-level=warning", *address]
    command = [sys.executable, "-m", "prisonpop_etl.defs.dev_server", *arguments]
    server = subprocess.Popen(command, stdin=subprocess.PIPE)
    try:
        with signals_as_interrupts():
            return server.wait()
    except KeyboardInterrupt:
        server.communicate()  # closes its input, and waits for it to stop
        return 0
