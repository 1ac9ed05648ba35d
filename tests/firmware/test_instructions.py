"""What Helium and the DSP instructions save, counted under emulation."""
import unittest

from images import BEST_BACKEND, boot


class Instructions(unittest.TestCase):
    def test_size_11(self):
        counts = dict(boot("instructions"))
        pixels = counts.pop("pixels")
        for backend, count in counts.items():
            print(f"{backend}: {count / pixels:.1f} instructions per pixel")
        self.assertEqual(set(counts), {BEST_BACKEND, "scalar"})
        if BEST_BACKEND == "helium":
            self.assertLessEqual(3 * counts["helium"], counts["scalar"])
        if BEST_BACKEND == "dsp":
            self.assertLessEqual(counts["dsp"] / pixels, 95)
