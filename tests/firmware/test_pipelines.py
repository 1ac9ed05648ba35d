"""The compile-time pipelines: their pixels against the host's, and what they cost."""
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
    "yuyv_halved": ("filter --raw yuyv --decimate 2 --size 11", 30 * KIB, 27 * KIB),
}


class Pipelines(unittest.TestCase):
    def test_pixels_and_budgets(self):
        frame = scene_bytes(2 * 640, 480)
        for image, (command, most_workspace, most_flash) in JOBS.items():
            with self.subTest(image=image):
                reports = boot(image)
                workspace = symbols(BUILD / f"{image}.elf")["(anonymous namespace)::pipeline"]
                flash, stack = flash_bytes(image), dict(reports)["stack"]
                print(f"{image}: workspace {workspace}, flash {flash}, stack {stack} bytes")
                on_host = output_of(os.environ["JINC_PROGRAM"], *command.split(), "-", "-",
                                    "--width", "640", "--height", "480", "--least-memory",
                                    input=frame)
                self.assertEqual([value for key, value in reports if key == "crc"],
                                 [zlib.crc32(on_host)] * 2)
                self.assertLessEqual(workspace, most_workspace)
                self.assertLessEqual(flash, most_flash)
                self.assertLessEqual(stack, 1536 - INTERRUPT_STACK)
