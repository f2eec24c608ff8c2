"""A study of the kinds of problem whose networks have no hardware."""

import base64
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

from helpers import need_ortools

from hopsched import read, study
from hopsched.networks.registry import baselines

EXAMPLES = Path(__file__).parents[2] / "examples"


def test_a_study_of_the_examples(tmp_path):
    need_ortools()
    problems = [read(EXAMPLES / f"{name}.csv") for name in ("build_pipeline", "repair_desk", "machine_shop")]
    problems[1] = replace(problems[1], jobs=["<b>$x$", *"abcdefghi"])
    for found in study(problems, tmp_path, starts=2).to_dict()["workloads"]:
        ((close_up,),) = (one.values() for one in found["networks"].values())
        assert (found["verdict"]["outcome"], found["verdict"]["design"], found["files"]) == ("software", None, [])
        assert [one["network"] for one in close_up["baselines"]] == list(baselines(found["kind"]))
        assert [one["preset"] for one in close_up["results"]] == ["default", "paper"]
        assert found["problems"][0]["best_known"] == close_up["baselines"][-1]["objective"]
        assert close_up["courses"][0]["objectives"][-1] == close_up["results"][0]["start_objectives"][0]
    pictures = re.findall(r'base64,([^"]+)"', (tmp_path / "report.html").read_text())
    assert len(pictures) == 12
    assert {"<b>$x$", "tardy"} <= set(ElementTree.fromstring(base64.b64decode(pictures[6])).itertext())
