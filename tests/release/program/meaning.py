"""Reduces an output file to what it means, so that a better encoder changes no hash."""
import re
import struct
import zlib

from inputs import converted

# What `jinc response` says of the kernel. The plan may improve, and lines may be added.
RESPONSE_LINES = (b"size", b"cut-off", b"window", b"DC gain", b"peak gain", b"-3 dB", b"-6 dB",
                  b"pass", b"stop", b"largest difference", b"step overshoot", b"samples", b"width",
                  b"channels", b"latency")


def png_meaning(file: bytes) -> bytes:
    chunks, at = [], 8
    while at < len(file):
        length, name = struct.unpack_from(">I4s", file, at)
        data = file[at + 8:at + 8 + length]
        at += length + 12
        if name == b"iCCP":
            data = zlib.decompress(data.partition(b"\0")[2][1:])
        if name in (b"IHDR", b"gAMA", b"cHRM", b"sRGB", b"cICP", b"iCCP", b"pHYs", b"eXIf"):
            chunks.append(name + data)
    return b"".join(sorted(chunks)) + converted(file, "pngtopam", "-alphapam")


def jpeg_meaning(file: bytes) -> bytes:
    """The first image's JFIF, Exif, profile and Adobe segments, and the pixels of all."""
    segments, at = [], 2
    while file[at + 1] != 0xDA:
        end = at + 2 + struct.unpack_from(">H", file, at + 2)[0]
        if file[at + 1] in (0xE0, 0xE1, 0xE2, 0xEE):
            segments.append(file[at:end])
        at = end
    return b"".join(sorted(segments)) + converted(file, "jpegtopnm", "-multiple")


def table_meaning(file: bytes) -> bytes:
    """The names that a user's code refers to. The words are the planner's to choose."""
    names = (rb"const jinc_plan soften\b", rb"\bsoften_table\b", rb"\bSOFTEN_WORKSPACE_SIZE\(",
             rb"\bsoften_stream_init\b", rb"FixedPlan<[\w:]+(?=, \d+> soften\b)")
    return b" ".join(found[0] for name in names if (found := re.search(name, file)))


def meaning(command: str, name: str, file: bytes) -> bytes:
    if name.endswith((".h", ".hpp")):
        return table_meaning(file)
    if file.startswith(b"\x89PNG"):
        # A drawing depends on the installed fonts, so it only has to decode.
        return png_meaning(file) if command == "filter" else converted(file, "pngtopam")[:2]
    if file.startswith(b"\xff\xd8\xff"):
        return jpeg_meaning(file)
    if command == "response":
        return b"\n".join(line for line in file.splitlines() if line.startswith(RESPONSE_LINES))
    return file
