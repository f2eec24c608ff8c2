"""What a study found, as typed data, as text, and in the form of `study.json` and `study.csv`."""
