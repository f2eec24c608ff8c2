"""The plots that only a study's report has, one per file."""

import hopsched.studies.plots  # noqa: F401 - it must be the first to import matplotlib
