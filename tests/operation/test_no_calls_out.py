"""No library contacts anyone. Each warehouse that conftest.py builds is watched for that too."""

import os
import subprocess
import sys

from tests.operation.connections import attempts_to_connect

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


def test_telemetry_is_turned_off_before_onnxruntime_loads():
    unset = os.environ | {"ORT_DISABLE_TELEMETRY": ""}
    output = subprocess.check_output([sys.executable, "-c", BEFORE_OCR_LOADS], env=unset, text=True)
    assert output.split() == ["1"]


def test_a_connection_would_be_noticed(folder, prisonpop):
    with attempts_to_connect() as attempts:
        prisonpop("doctor", "--source", "dane=http://127.0.0.1:9/", "--warehouse", folder.root)
    assert attempts
