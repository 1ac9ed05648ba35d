import os
import subprocess

import numpy as np
import pytest


@pytest.fixture
def picture():
    """Makes the same noise in every run."""
    def make(shape, dtype=np.uint8, white=None):
        random = np.random.default_rng(7)
        if np.dtype(dtype).kind == "f":
            return random.random(shape, np.float32)
        return random.integers(0, white or np.iinfo(dtype).max, shape, dtype, endpoint=True)
    return make


@pytest.fixture
def program():
    """Runs the jinc program on some bytes."""
    def run(command, data=b""):
        return subprocess.run([os.environ["JINC_PROGRAM"], *command.split()], input=data,
                              stdout=subprocess.PIPE, check=True).stdout
    return run
