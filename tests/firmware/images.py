"""Runs firmware images under QEMU, and reads their symbols."""
import os
import subprocess
import zlib
from pathlib import Path

BUILD = Path(os.environ["BUILD_DIR"])
BEST_BACKEND = os.environ["BEST_BACKEND"]


def output_of(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, **options).stdout


def boot(name):
    """The image's reports, as (name, value) pairs. Each instruction takes one nanosecond."""
    result = subprocess.run(
        ["qemu-system-arm", "-M", os.environ["MACHINE"], "-display", "none", "-serial", "none",
         "-monitor", "none", "-icount", "shift=0,sleep=off", "-chardev", "stdio,id=out",
         "-semihosting-config", "enable=on,chardev=out", "-kernel", BUILD / f"{name}.elf"],
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True, timeout=300)
    if result.returncode != 0:
        raise AssertionError(f"{name}.elf failed:\n{result.stdout}")
    pairs = (line.split(": ") for line in result.stdout.splitlines())
    return [(key, int(value) if value.isdigit() else value) for key, value in pairs]


def symbols(file, *options):
    """Name to size in bytes, which is 0 for a symbol that has none."""
    table = {}
    for line in output_of(os.environ["NM"], "--demangle", "--format=sysv", *options, file,
                          text=True).splitlines():
        if line.count("|") >= 6:
            name, _, _, _, size, _, _ = line.rsplit("|", 6)
            table[name.strip()] = int(size.strip() or "0", 16)
    return table


def section_sizes(file):
    """The bytes of code and constants, of initialised variables, and of zeroed ones."""
    size = os.environ["NM"].removesuffix("nm") + "size"
    totals = output_of(size, "--totals", file, text=True).splitlines()[-1]
    return [int(field) for field in totals.split()[:3]]


def flash_bytes(name):
    text, data, _ = section_sizes(BUILD / f"{name}.elf")
    return text + data


def scene_bytes(samples, height, bits=8):
    """The firmware's scene, with `samples` in a row. Words are big-endian."""
    return b"".join((((29 * (x * x + y * y) + 4099 * x) & 0xFFFF) >> (16 - bits))
                    .to_bytes(1 if bits == 8 else 2, "big")
                    for y in range(height) for x in range(samples))


def crc_on_host(options, width, height, bits=8, channels=1):
    """The CRC-32 of the firmware's scene after `jinc filter` on this machine."""
    size = 1 if bits == 8 else 2
    pixels = scene_bytes(width * channels, height, bits)
    header = f"P{5 if channels == 1 else 6} {width} {height} {2**bits - 1}\n".encode()
    filtered = output_of(os.environ["JINC_PROGRAM"], "filter", "-", "-", *options.split(),
                         input=header + pixels).split(b"\n", 3)[3]
    little_endian = b"".join(filtered[i:i + size][::-1] for i in range(0, len(filtered), size))
    return zlib.crc32(little_endian)
