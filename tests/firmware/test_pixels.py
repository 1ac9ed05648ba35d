"""The firmware's output against the host's."""
import unittest

from images import BEST_BACKEND, boot, crc_on_host


def values(reports, name):
    return [value for key, value in reports if key == name]


def check_run_time_designs(test):
    case, checked = {}, 0
    for key, value in boot("designs"):
        if key == "crc":
            with test.subTest(**case):
                test.assertEqual(value, crc_on_host(**case))
            checked += 1
        elif key == "stack":
            print(f"stack with planning at run time: {value} bytes")
        else:
            case[key] = value
    test.assertEqual(checked, 32)


class Pixels(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.expected = crc_on_host("--cutoff 0.5 --size 11", 640, 480)

    def test_compile_time_plan(self):
        reports = boot("grey_stream")
        self.assertEqual(values(reports, "crc"), [self.expected] * 2)
        self.assertEqual(values(reports, "back end"), [BEST_BACKEND])

    def test_generated_table(self):
        self.assertEqual(values(boot("grey_stream_in_c"), "crc"), [self.expected])

    def test_run_time_designs(self):
        check_run_time_designs(self)
