"""Wall time of a study with warm caches, against the target of a minute.

python benchmarks/study_time.py FILE
"""

import subprocess
import sys
import tempfile
from time import perf_counter

TARGET_SECONDS = 60


def study_seconds(file: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        began = perf_counter()
        subprocess.run([sys.executable, "-m", "hopsched", "study", file, "-o", folder], check=True, capture_output=True)
        return perf_counter() - began


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    first, warm = study_seconds(sys.argv[1]), study_seconds(sys.argv[1])
    print(f"first run {first:.1f} s; warm run {warm:.1f} s, which is {warm / TARGET_SECONDS:.2f} of the target")
