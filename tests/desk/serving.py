import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def desk_on(folder):
    """The command itself, on a free port. Gives its address."""
    command = [
        sys.executable,
        "-m",
        "prisonpop_etl",
        "desk",
        "--port",
        "0",
        "--warehouse",
        folder.root,
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+", process.stderr.readline())[0]
        finally:
            process.terminate()


def token_of(client):
    return {"X-Desk-Token": re.search(r'name="token" content="(.+?)"', client.get("/").text)[1]}
