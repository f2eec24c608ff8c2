"""The parts files of the technologies that `--parts` names. Their figures are assumptions, not manufacturers' data."""
