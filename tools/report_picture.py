"""Photograph the top of a study's report for the README: python tools/report_picture.py FOLDER"""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

if len(sys.argv) != 2:
    sys.exit(__doc__)
with sync_playwright() as playwright:
    page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
    page.set_viewport_size({"width": 1040, "height": 1200})
    page.goto((Path(sys.argv[1]).resolve() / "report.html").as_uri())
    plot = page.locator("img").first.bounding_box()
    top = {"x": 0, "y": 20, "width": 1040, "height": plot["y"] + plot["height"] - 20}
    page.screenshot(path=Path(__file__).parents[1] / "docs" / "images" / "report.png", clip=top)
