"""`prisonpop ui` as a process, with its web server and its daemon."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager


@contextmanager
def ui_killed_at_the_end(folder, with_its_children=True):
    port = free_port()
    command = [sys.executable, "-m", "prisonpop_etl", "ui", f"--port={port}"]
    command += ["--warehouse", folder.root]
    with subprocess.Popen(command, start_new_session=True) as ui:
        try:
            yield f"http://127.0.0.1:{port}"
            if not with_its_children:
                ui.kill()
                wait_for(lambda: is_free(port), pause=0.5)
        finally:
            os.killpg(ui.pid, signal.SIGKILL)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def is_free(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


def wait_for(condition, pause):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(pause)
