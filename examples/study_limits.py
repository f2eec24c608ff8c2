"""Run a study with limits: can a small FPGA schedule a print farm to within 0.5% of the best known, in 0.1 ms?"""

from pathlib import Path

import hopsched

jobs = Path(__file__).with_name("print_farm.csv")
study = hopsched.study(
    jobs,
    folder="farm-study",
    network="exchange",
    lanes=2,
    device="ecp5-25f",
    max_gap=0.005,
    max_time=1e-4,  # seconds
)
print(study.verdict)
