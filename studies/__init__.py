"""Running a network on a back end, cross-checks, plots and reports."""
