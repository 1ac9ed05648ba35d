"""Makes a model's input from a sensor's frame, here and on an emulated Cortex-M4.

usage: same_as_firmware.py build-cortex-m4/example.elf
"""
import subprocess
import sys
import zlib

import numpy as np

import jinc

# The bytes that the example firmware's sensor sends, as in platform/board/scene.c.
y, x = np.mgrid[:480, :2 * 640]
sensor = ((29 * (x * x + y * y) + 4099 * x) >> 8).astype(np.uint8)

# The job of platform/board/job.hpp.
training_image = jinc.resize(jinc.Frame(sensor, "yuyv", 640, 480), width=96, height=96,
                             output_format="grey", least_memory=True)
here = zlib.crc32(training_image.tobytes())

report = subprocess.run(
    ["qemu-system-arm", "-M", "mps2-an386", "-display", "none", "-icount", "shift=0,sleep=off",
     "-chardev", "stdio,id=out", "-semihosting-config", "enable=on,chardev=out",
     "-kernel", sys.argv[1]],
    stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, check=True).stdout
on_board = int(report.split("crc: ")[1].split()[0])

print(f"Python:   {here:08x}\nfirmware: {on_board:08x}")
sys.exit(here != on_board)
