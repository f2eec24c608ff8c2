"""Run a study that a TOML file describes, and read its figures from study.csv."""

import csv
from pathlib import Path

import hopsched

config = Path(__file__).with_name("tardiness_study.toml")
study = hopsched.study(folder="tardiness-study", config=config)
print(study.verdict)

with (study.folder / "study.csv").open(newline="") as file:
    for row in csv.DictReader(file):
        is_final_measurement = row["exploration"] == "report"
        if is_final_measurement and row["figure"] == "success":
            print(f"{row['network']}: {float(row['value']):.0%} of starts succeed ({row['basis']})")
