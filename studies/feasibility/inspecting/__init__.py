"""A close look at the chosen designs: cross-checks, an example schedule, and a report section per network."""
