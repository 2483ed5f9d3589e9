"""No library that a refresh uses contacts anyone."""

import os
import subprocess
import sys

import pytest

from tests.support import monthly_csv

# It stops at the first library of the `ocr` extra, so onnxruntime itself is never loaded.
BEFORE_OCR_LOADS = """
import os, sys

class Watcher:
    def find_spec(self, name, *_):
        if name in ("cv2", "rapidocr", "onnxruntime"):
            print(os.environ.get("ORT_DISABLE_TELEMETRY"))
            sys.exit()

sys.meta_path.insert(0, Watcher())
import prisonpop_etl.extract.scans.recognition
"""
# An attempt is noted and then refused, since a library may well hide the error.
WATCHED_COMMAND = """
import sys

def refuse_network(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.sendto"):
        print("NETWORK", event, arguments, flush=True)
        raise OSError("no network")

sys.addaudithook(refuse_network)
from prisonpop_etl.cli import main
sys.exit(main())
"""


def run(program, *arguments, **variables):
    command = [sys.executable, "-c", program, *map(str, arguments)]
    return subprocess.run(command, env=os.environ | variables, capture_output=True, text=True)


def test_telemetry_is_turned_off_before_onnxruntime_loads():
    assert run(BEFORE_OCR_LOADS, ORT_DISABLE_TELEMETRY="").stdout.split() == ["1"]


@pytest.mark.slow
def test_an_offline_refresh_opens_no_connection(folder):
    (folder.inbox / "series.csv").write_text(monthly_csv(6))
    offline = run(WATCHED_COMMAND, "refresh", "--offline", "--warehouse", folder.root)
    assert (offline.returncode, offline.stdout) == (0, "")


def test_a_connection_would_be_noticed(folder):
    source = "dane=http://127.0.0.1:9/"
    assert (
        "NETWORK"
        in run(WATCHED_COMMAND, "doctor", "--source", source, "--warehouse", folder.root).stdout
    )
