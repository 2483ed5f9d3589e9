"""From a picture of a page to its phrases and rules. It needs the `ocr` extra."""
