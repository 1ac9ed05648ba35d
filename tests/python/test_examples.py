"""The example scripts and the manual's page, as they stand."""
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def run_example(name, *arguments):
    return subprocess.run([sys.executable, ROOT / "examples/python" / name, *arguments],
                          check=True, stdout=subprocess.PIPE, text=True).stdout


def test_the_kernels_are_drawn(tmp_path):
    run_example("draw_kernels.py", tmp_path / "kernels.png")
    assert (tmp_path / "kernels.png").stat().st_size > 20_000


def test_the_board_gives_the_same_hash():
    report = run_example("same_as_firmware.py", os.environ["JINC_FIRMWARE"])
    hashes = re.findall(r"\b[0-9a-f]{8}\b", report)
    assert len(hashes) == 2 and hashes[0] == hashes[1]


def test_the_manual():
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S)
    names = {}
    exec("\n".join(blocks), names)
    assert names["small"].shape == (224, 224, 3)
    assert len(names["rows"]) == 96
