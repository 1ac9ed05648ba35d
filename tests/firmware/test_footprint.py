"""What the example costs, read from the linked image."""
import os
import re
import unittest

from images import BEST_BACKEND, BUILD, boot, flash_bytes, output_of, section_sizes, symbols

HEAP_EXCEPTIONS_OR_RTTI = re.compile(
    r"^_*(malloc|calloc|realloc|free|sbrk)(_r)?$|operator (new|delete)|__cxa_|_Unwind_|__gxx_"
    r"|__throw_|typeinfo|vtable")
# The sensor's interrupt adds this wherever it lands, which in one run may not be the deepest call.
INTERRUPT_STACK = 128
# As enum Backend numbers them.
BACKEND_NUMBERS = {"scalar": "1", "helium": "5", "dsp": "7"}


def routines(image):
    """The row code in an image, as (back end, routine) numbers."""
    pattern = re.compile(r"backend_routine<\(jinc::Backend\)(\d+), (\d+)>")
    return {match.groups() for match in map(pattern.search, symbols(BUILD / image)) if match}


class Footprint(unittest.TestCase):
    def test_budgets(self):
        stream = symbols(BUILD / "grey_stream.elf")["(anonymous namespace)::stream"]
        flash = flash_bytes("grey_stream")
        stack = dict(boot("grey_stream"))["stack"]
        print(f"C++: workspace {stream}, flash {flash}, stack {stack} bytes")
        self.assertIn(stream, range(10 * 640, 12 * 1024 + 1))
        self.assertLessEqual(flash, 16 * 1024)
        self.assertIn(stack, range(1, 1024 - INTERRUPT_STACK + 1))

    def test_budgets_in_c(self):
        workspace = symbols(BUILD / "grey_stream_in_c.elf")["workspace"]
        flash = flash_bytes("grey_stream_in_c")
        stack = dict(boot("grey_stream_in_c"))["stack"]
        print(f"C: workspace {workspace}, flash {flash}, stack {stack} bytes")
        self.assertLessEqual(workspace, 12 * 1024)
        self.assertLessEqual(flash, 16 * 1024)
        self.assertLessEqual(stack, 1024)

    def test_no_heap_exceptions_rtti_or_libm(self):
        libm = output_of(os.environ["CC"], "-print-file-name=libm.a", text=True).strip()
        maths = symbols(libm, "--defined-only", "--extern-only").keys()
        self.assertIn("sqrt", maths)
        for file in (*BUILD.glob("*.elf"), os.environ["LIBRARY"]):
            with self.subTest(file=file):
                names = symbols(file).keys()
                self.assertTrue(any("jinc" in name for name in names))
                self.assertEqual(list(filter(HEAP_EXCEPTIONS_OR_RTTI.search, names)), [])
                self.assertEqual(names & maths, set())

    def test_no_mutable_globals(self):
        self.assertEqual(section_sizes(os.environ["LIBRARY"])[1:], [0, 0])

    def test_only_the_code_that_the_plan_uses(self):
        # One routine loads a row and one filters it; a third may prepare the taps.
        used = routines("grey_stream.elf")
        self.assertIn(len(used), (2, 3))
        # The DSP back end loads rows with the scalar one's code.
        expected = {BEST_BACKEND, "scalar"} if BEST_BACKEND == "dsp" else {BEST_BACKEND}
        self.assertEqual({backend for backend, _ in used}, set(map(BACKEND_NUMBERS.get, expected)))
        self.assertEqual(routines("grey_stream_in_c.elf"), used)
        self.assertGreater(len(routines("designs.elf")), 20)
