"""Plots that are also drawn outside a study's report, and the style that all plots share."""

import logging


def _load_matplotlib() -> None:
    """With no writable home it keeps its font cache in a temporary folder. That works, so it need not say so."""
    logger = logging.getLogger("matplotlib")
    level = logger.level
    logger.setLevel(logging.ERROR)
    try:
        import matplotlib.figure  # noqa: F401
    finally:
        logger.setLevel(level)


_load_matplotlib()
