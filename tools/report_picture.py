"""Take a screenshot of the top of a study's report, for the README and docs/guides/feasibility-study.md.

python tools/report_picture.py FOLDER        (writes docs/images/report.png; needs Chromium)
"""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "report.png"
WIDTH = 1040  # all in pixels
TOP_MARGIN = 20
WINDOW_HEIGHT = 1600  # enough to show the first plot


def take_screenshot(report: Path) -> None:
    """Capture the page from its title down to the end of its first plot."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": WIDTH, "height": WINDOW_HEIGHT})
        page.goto(report.resolve().as_uri())
        plot = page.locator("img").first.bounding_box()
        height = plot["y"] + plot["height"] - TOP_MARGIN
        page.screenshot(path=PICTURE, clip={"x": 0, "y": TOP_MARGIN, "width": WIDTH, "height": height})


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    take_screenshot(Path(sys.argv[1]) / "report.html")
