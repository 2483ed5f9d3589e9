"""Pictures of the shared reports' pages, read with the `ocr` extra."""

import io
import sys
import time
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter

from prisonpop_etl.reading.files import read_file, read_path
from tests.support import SHARED

DOTS_AN_INCH, MOST_SKEW, GRAIN = 200, 1.2, 9  # the skew is in degrees, and the grain of 255


def scanned(content: bytes, seed: int = 0) -> bytes:
    """Each page a little skewed, blurred and grainy, and compressed as a scanner would."""
    chance, pictures = np.random.default_rng(seed), []
    for page in pypdfium2.PdfDocument(content):
        picture = page.render(scale=DOTS_AN_INCH / 72).to_pil().convert("L")
        skew = chance.uniform(-MOST_SKEW, MOST_SKEW)
        picture = picture.rotate(skew, Image.Resampling.BICUBIC, fillcolor=255)
        pixels = 0.92 * np.asarray(picture.filter(ImageFilter.GaussianBlur(0.5))) + 10
        grainy = (pixels + chance.normal(0, GRAIN, pixels.shape)).clip(0, 255)
        pictures.append(Image.fromarray(grainy.astype("uint8")))
    options = {"resolution": DOTS_AN_INCH, "quality": 70, "append_images": pictures[1:]}
    pictures[0].save(file := io.BytesIO(), "PDF", save_all=True, **options)
    return file.getvalue()


def measure(path: Path) -> tuple[int, int, int, int]:
    """Figures expected, published, right in a question's best reading, and published wrong."""
    true = read_path(path)[""].observations
    wanted = {found[:2] for found in true if not found.is_total}
    reading = read_file(scanned(path.read_bytes()), path.name)
    published = {found[:2] for found in reading.observations}
    asked = {found[:2] for doubt in reading.doubts for found in doubt.best_reading} - published
    wrong = published - {found[:2] for found in true}
    return len(wanted), len(wanted & published), len(wanted & asked), len(wrong)


def main(pattern: str = "*.pdf") -> None:
    totals = np.zeros(4, int)
    for path in sorted(SHARED.glob(f"reports/**/files/{pattern}")):
        if "traits" not in path.parts:
            start, counts = time.perf_counter(), measure(path)
            print(f"{path.name}: {counts}, in {time.perf_counter() - start:.0f} s", flush=True)
            totals += counts
    expected, read, asked, wrong = totals
    print(f"Of {expected:,}: {read / expected:.1%} read, {asked / expected:.1%} more in questions")
    print(f"{wrong} wrong")


if __name__ == "__main__":
    main(*sys.argv[1:])
