"""Plots that are also drawn outside a study's report, and the style that all plots share.

Importing this package loads matplotlib, which is slow, so commands import it only when they draw something.
"""

import logging


def _load_matplotlib_quietly() -> None:
    """Without a writable home, matplotlib logs that it keeps its font cache in a temporary folder. That is harmless."""
    logger = logging.getLogger("matplotlib")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        import matplotlib.figure  # noqa: F401
    finally:
        logger.setLevel(level)


_load_matplotlib_quietly()
