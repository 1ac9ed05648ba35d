"""The drop-in core keeps the promises under a user's flags, or refuses to compile."""
import subprocess
import unittest

from images import BEST_BACKEND, BUILD, boot, flash_bytes
from test_pipelines import JOBS, crc_of_job
from test_pixels import check_run_time_designs, values


class DropIn(unittest.TestCase):
    def test_the_example_in_both_languages(self):
        expected = crc_of_job(JOBS["example"][0])
        for image in ("example", "example_in_c"):
            reports = boot(image)
            print(f"{image}: flash {flash_bytes(image)}, stack {dict(reports)['stack']} bytes")
            self.assertEqual(values(reports, "crc"), [expected] * 2)

    def test_every_algorithm_and_depth(self):
        check_run_time_designs(self)

    def test_row_code_is_optimised_at_any_level(self):
        counts = dict(boot("instructions"))
        per_pixel = counts[BEST_BACKEND] / counts["pixels"]
        print(f"{BEST_BACKEND}: {per_pixel:.1f} instructions per pixel")
        self.assertLess(per_pixel, {"dsp": 110, "helium": 50}[BEST_BACKEND])

    def test_flags_that_would_move_pixels_are_refused(self):
        for flag, cure in (("-Ofast", "-fno-fast-math"),
                           ("-funsafe-math-optimizations", "-fno-fast-math"),
                           ("-ffinite-math-only", "-fno-fast-math"),
                           ("-fsingle-precision-constant", "-fno-single-precision-constant"),
                           ("-std=c++17", "-std=c++20")):
            for source in ("jinc_core.cpp", "jinc_simd.cpp"):
                with self.subTest(flag=flag, source=source):
                    result = subprocess.run(
                        ["arm-none-eabi-g++", "-mcpu=cortex-m4", "-std=c++20", flag,
                         "-fsyntax-only", "-Wfatal-errors", BUILD / "core" / source],
                        capture_output=True, text=True)
                    self.assertNotEqual(result.returncode, 0)
                    self.assertIn(cure, result.stderr)


if __name__ == "__main__":
    unittest.main(defaultTest="DropIn")
