"""Times calls from Python beside the C++ that they come to, on 1080p frames.

usage: calls.py JINC_CALL_BENCH
"""
import subprocess
import sys
import timeit
from typing import Callable

import numpy as np

import jinc

random = np.random.default_rng(1)
grey = random.integers(0, 256, (1080, 1920), np.uint8)
rgb = random.integers(0, 256, (1080, 1920, 3), np.uint8)
# By the names that jinc_call_bench has for them.
CALLS: dict[str, Callable[[], object]] = {
    "grey, size 3": lambda: jinc.lowpass(grey, cutoff=0.5, size=3),
    "grey, cut-off 0.5": lambda: jinc.lowpass(grey, cutoff=0.5),
    "RGB, cut-off 0.5": lambda: jinc.lowpass(rgb, cutoff=0.5),
    "grey to 224x224": lambda: jinc.resize(grey, width=224, height=224),
    "RGB to 1280x720": lambda: jinc.resize(rgb, width=1280, height=720),
}

print("| 1920×1080, 8-bit | C++, ms | Python | more |\n| --- | --: | --: | --: |")
for name, call in CALLS.items():
    ours = theirs = float("inf")
    for _ in range(10):
        ours = min(ours, 1000 * min(timeit.repeat(call, number=1, repeat=40)))
        theirs = min(theirs, float(subprocess.check_output([sys.argv[1], name])))
    print(f"| {name} | {theirs:.3f} | {ours:.3f} | {ours / theirs - 1:.1%} |")
