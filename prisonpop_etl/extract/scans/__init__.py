"""From a picture of a page to its phrases and rules. It needs the `ocr` extra."""

import os

# onnxruntime sends telemetry from native code, unless this is set before it loads. Only this
# package imports it, so this line always comes first.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
