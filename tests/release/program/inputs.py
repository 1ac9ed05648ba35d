"""Writes the files that the cases of hashes.txt read. They share no code with the program."""
import struct
import subprocess
import zlib
from pathlib import Path

WIDTH, HEIGHT = 45, 22
PROFILE = (struct.pack(">I", 388) + bytes(4) + b"\x02\x10\0\0mntrRGB XYZ " + bytes(12) + b"acsp"
           + bytes(28) + struct.pack(">3I", 0xF6D6, 0x10000, 0xD32D) + bytes(52)
           + bytes(range(256)))
EXIF_ROTATED = b"MM\0*\0\0\0\x08\0\x01" + struct.pack(">HHIHH", 0x112, 3, 1, 6, 0) + bytes(4)


def noise(count: int, white: int, seed: int = 1) -> list[int]:
    """Half of the samples are black or white, so that results ring and clamp."""
    samples = []
    for _ in range(count):
        seed = (seed * 6364136223846793005 + 1442695040888963407) % 2**64
        samples.append((seed >> 62 & 1) * white if seed >> 63 else (seed >> 30) % (white + 1))
    return samples


def packed(samples: list[int], white: int, order: str) -> bytes:
    return struct.pack(f"{order}{len(samples)}{'B' if white < 256 else 'H'}", *samples)


def netpbm(channels: int, white: int, width: int = WIDTH, height: int = HEIGHT) -> bytes:
    header = f"P{5 if channels == 1 else 6}\n{width} {height}\n{white}\n"
    return header.encode() + packed(noise(width * height * channels, white), white, ">")


def pam(channels: int, white: int, kind: str) -> bytes:
    header = (f"P7\nWIDTH {WIDTH}\nHEIGHT {HEIGHT}\nDEPTH {channels}\nMAXVAL {white}\n"
              f"TUPLTYPE {kind}\nENDHDR\n")
    return header.encode() + packed(noise(WIDTH * HEIGHT * channels, white), white, ">")


def pfm(channels: int, order: str) -> bytes:
    scale = -1.0 if order == "<" else 1.0
    header = f"P{'f' if channels == 1 else 'F'}\n{WIDTH} {HEIGHT}\n{scale}\n"
    values = [sample / 1024 for sample in noise(WIDTH * HEIGHT * channels, 1024)]
    return header.encode() + struct.pack(f"{order}{len(values)}f", *values)


def png(color_type: int, depth: int, opaque: bool = False, **extra: bytes) -> bytes:
    channels = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[color_type]
    row_bytes = (WIDTH * channels * depth + 7) // 8
    rows = [bytearray(noise(row_bytes, 255, seed)) for seed in range(HEIGHT)]
    for row in rows if opaque else []:
        row[channels - 1::channels] = b"\xff" * WIDTH
    chunks = {"IHDR": struct.pack(">IIBBBBB", WIDTH, HEIGHT, depth, color_type, 0, 0, 0), **extra,
              "IDAT": zlib.compress(b"".join(b"\0" + row for row in rows)), "IEND": b""}
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + name.encode() + data
        + struct.pack(">I", zlib.crc32(name.encode() + data)) for name, data in chunks.items())


def converted(image: bytes, *command: str) -> bytes:
    return subprocess.run(command, input=image, check=True, capture_output=True).stdout


def tagged(jpeg: bytes) -> bytes:
    """Puts an orientation and a profile after the JFIF segment, which ends at byte 20."""
    segments = {0xE1: b"Exif\0\0" + EXIF_ROTATED, 0xE2: b"ICC_PROFILE\0\1\1" + PROFILE}
    return jpeg[:20] + b"".join(struct.pack(">BBH", 0xFF, marker, len(data) + 2) + data
                                for marker, data in segments.items()) + jpeg[20:]


def y4m(tags: str, samples_per_pixel: float, white: int = 255) -> bytes:
    frames = [noise(int(48 * 24 * samples_per_pixel), white, seed) for seed in (1, 2)]
    return f"YUV4MPEG2 W48 H24 F25:1 A1:1 {tags}\n".encode() + b"".join(
        b"FRAME\n" + packed(frame, white, "<") for frame in frames)


def write_inputs(folder: Path) -> None:
    grey, rgb = netpbm(1, 255), netpbm(3, 255)
    jpeg = converted(rgb, "pnmtojpeg")
    plain = " ".join(map(str, noise(WIDTH * HEIGHT, 100)))
    files = {
        "8.pgm": grey, "8.ppm": rgb, "16.ppm": netpbm(3, 65535), "series.pnm": grey + rgb,
        **{f"{bits}.pgm": netpbm(1, 2**bits - 1) for bits in (10, 12, 16)},
        "dot.pgm": netpbm(1, 255, 1, 1), "column.pgm": netpbm(1, 255, 1, 9),
        "large.pgm": netpbm(1, 255, 700, 90),
        "plain.pgm": f"P2\n# text\n{WIDTH} {HEIGHT}\n100\n{plain}\n".encode(),
        "1.pbm": b"P4\n45 22\n" + bytes(noise(6 * HEIGHT, 255)),
        "alpha.pam": pam(4, 255, "RGB_ALPHA"), "alpha16.pam": pam(2, 65535, "GRAYSCALE_ALPHA"),
        "cmyk.pam": pam(4, 255, "CMYK"), "seven.pam": pam(7, 255, "BANDS"),
        "grey.pfm": pfm(1, "<"), "rgb.pfm": pfm(3, ">"),
        "2.png": png(0, 2), "8.png": png(0, 8), "16.png": png(0, 16), "rgb.png": png(2, 8),
        "rgb16.png": png(2, 16), "grey-alpha.png": png(4, 8), "alpha.png": png(6, 8),
        "alpha16.png": png(6, 16), "opaque.png": png(6, 8, opaque=True),
        "palette.png": png(3, 4, PLTE=bytes(noise(48, 255))),
        "palette-alpha.png": png(3, 4, PLTE=bytes(noise(48, 255)), tRNS=bytes(noise(16, 255, 2))),
        "gamma.png": png(2, 8, gAMA=struct.pack(">I", 55556),
                         pHYs=struct.pack(">IIB", 11811, 5906, 1)),
        "tagged.png": png(2, 8, iCCP=b"test\0\0" + zlib.compress(PROFILE), eXIf=EXIF_ROTATED),
        "interlaced.png": converted(rgb, "pnmtopng", "-interlace"),
        "grey.jpg": converted(grey, "pnmtojpeg"), "rgb.jpg": jpeg, "two.mjpg": jpeg + jpeg,
        "progressive.jpg": converted(rgb, "pnmtojpeg", "-progressive"),
        "tagged.jpg": tagged(converted(rgb, "pnmtojpeg", "-density=300x150dpi")),
        **{f"{name}.y4m": y4m(f"Ip C{name}", 1.5)
           for name in ("420jpeg", "420mpeg2", "420paldv", "411")},
        "422.y4m": y4m("Ip C422", 2), "444.y4m": y4m("Ip C444 XCOLORRANGE=FULL", 3),
        "444alpha.y4m": y4m("Ip C444alpha", 4), "mono.y4m": y4m("Ip Cmono", 1),
        "420p10.y4m": y4m("Ip C420p10", 1.5, 1023), "mono16.y4m": y4m("Ip Cmono16", 1, 65535),
        "fields.y4m": y4m("It C420mpeg2", 1.5),
        # Each is a whole number of 48 x 24 frames, in every format of its depth.
        "bytes.raw": bytes(noise(48 * 24 * 30, 255)),
        **{f"{bits}.raw": packed(noise(48 * 24 * 3, 2**bits - 1), 65535, "<")
           for bits in (10, 12, 14, 16)},
        "taps.csv": b"0, 0.3, 0, 0, -0.05\n0.1, 0.4, 0.15, 0, 0\n0, 0, 0.05, 0, 0.05\n",
        "short.pgm": grey[:-1],
    }
    for name, content in files.items():
        (folder / name).write_bytes(content)
