"""The compile-time pipelines: their pixels against the host's, and what they cost."""
import itertools
import os
import unittest
import zlib

from images import BUILD, boot, flash_bytes, output_of, scene_bytes, symbols
from test_footprint import INTERRUPT_STACK

KIB = 1024
# Each image's command on the host, and its limits for workspace and flash.
JOBS = {
    "example": ("resize --raw yuyv --to 96x96 --output-format grey", 12 * KIB, 32 * KIB),
    "rgb565_cover": ("resize --raw rgb565 --to 224x224 --fit cover --output-format rgb24",
                     32 * KIB, 48 * KIB),
    "yuyv_halved": ("filter --raw yuyv --decimate 2 --size 11", 28 * KIB, 24 * KIB),
}
# The end of an image's name in each language, and the variable that holds its workspace.
WORKSPACES = {"": "(anonymous namespace)::pipeline", "_in_c": "workspace"}


def crc_of_job(command):
    """Of the sensor's frame after the program on this machine."""
    return zlib.crc32(output_of(os.environ["JINC_PROGRAM"], *command.split(), "-", "-", "--width",
                                "640", "--height", "480", "--least-memory",
                                input=scene_bytes(2 * 640, 480)))


class Pipelines(unittest.TestCase):
    def test_pixels_and_budgets(self):
        for job, language in itertools.product(JOBS, WORKSPACES):
            image = job + language
            command, most_workspace, most_flash = JOBS[job]
            with self.subTest(image=image):
                reports = boot(image)
                workspace = symbols(BUILD / f"{image}.elf")[WORKSPACES[language]]
                flash, stack = flash_bytes(image), dict(reports)["stack"]
                print(f"{image}: workspace {workspace}, flash {flash}, stack {stack} bytes")
                self.assertEqual([value for key, value in reports if key == "crc"],
                                 [crc_of_job(command)] * 2)
                self.assertLessEqual(workspace, most_workspace)
                self.assertLessEqual(flash, most_flash)
                self.assertLessEqual(stack, 1536 - INTERRUPT_STACK)
