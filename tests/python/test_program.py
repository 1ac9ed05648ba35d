"""The same keywords give the program's pixels, bit for bit."""
import io

import numpy as np
import pytest

import jinc


def flags(keywords):
    words = []
    for name, value in keywords.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        text = ",".join(map(str, value)) if isinstance(value, tuple) else value
        words.append("--no-normalize" if value is False else flag if value is True
                     else f"{flag} {text}")
    return " ".join(words)


def as_pam(image, white):
    height, width, depth = image.shape
    kind = {1: "GRAYSCALE", 3: "RGB", 4: "RGB_ALPHA"}[depth]
    return (f"P7\nWIDTH {width}\nHEIGHT {height}\nDEPTH {depth}\nMAXVAL {white}\n"
            f"TUPLTYPE {kind}\nENDHDR\n").encode() + big_endian(image)


def big_endian(image):
    return image.astype(image.dtype.newbyteorder(">")).tobytes()


FILTERS = [
    {"cutoff": 0.3}, {"omega": 1.1, "size": 9, "window": "kaiser", "beta": 3.5},
    {"cutoff": 0.5, "high_pass": True}, {"cutoff": 0.6, "band_pass": 0.3, "offset": 40},
    {"cutoff": 0.4, "unsharp": 0.8, "shape": "square"}, {"cutoff": 0.5, "normalize": False},
    {"pass_": 0.2, "stop": 0.5, "attenuation": 30}, {"decimate": 3, "centered": True},
    {"cutoff": 0.5, "linear": True, "anti_ringing": 0.7}, {"cutoff": 0.2, "tolerance": 6},
    {"cutoff": 0.5, "border": "constant", "border_value": 90, "least_memory": True},
    {"cutoff": 0.5, "threads": 2, "backend": "scalar"}]
RESIZES = [
    {"to": "24x24"}, {"to": "37%"}, {"to": "x91", "filter": "lanczos4-sharpest"},
    {"to": "30x30", "fit": "cover", "linear": True},
    {"to": "30x30", "fit": "contain", "background": (10, 20, 30)},
    {"to": "20x", "crop": (1.5, 2, 40, 30.25), "blur": 1.2, "border": "replicate"}]


@pytest.mark.parametrize("keywords", FILTERS + RESIZES, ids=flags)
@pytest.mark.parametrize("channels, white", [(1, 255), (3, 255), (4, 255), (1, 4095), (3, 65535)])
def test_arrays(picture, program, keywords, channels, white):
    image = picture((43, 67, channels), np.uint8 if white == 255 else np.uint16, white)
    command, call = ("resize", jinc.resize) if "to" in keywords else ("filter", jinc.lowpass)
    expected = program(f"{command} - - {flags(keywords)}", as_pam(image, white))
    result = call(image, **keywords, **({"depth": 12} if white == 4095 else {}))
    assert as_pam(result, white) == expected


@pytest.mark.parametrize("format, size, keywords, shape", [
    ("yuyv", 64 * 48 * 2, {"to": "16x16", "output_format": "grey"}, (16, 16)),
    ("rgb565", 64 * 48 * 2, {"to": "20x20", "fit": "cover", "output_format": "rgb24"}, (20, 20, 3)),
    ("nv12", 64 * 72, {"decimate": 2, "centered": True, "interlaced": True}, (32 * 36,)),
    ("nv12", 64 * 72, {"output_format": "bgra", "matrix": "bt709", "range": "full"}, (48, 64, 4)),
    ("srggb10p", 80 * 48, {"cutoff": 0.5, "output_format": "srggb10"}, (48, 64))])
def test_camera_frames(picture, program, format, size, keywords, shape):
    data = picture(size).tobytes()
    command, call = ("resize", jinc.resize) if "to" in keywords else ("filter", jinc.lowpass)
    expected = program(f"{command} - - --raw {format} --width 64 --height 48 {flags(keywords)}",
                       data)
    for buffer in (data, bytearray(data), memoryview(b"x" + data)[1:]):
        result = call(jinc.Frame(buffer, format, 64, 48), **keywords)
        assert (result.shape, result.tobytes()) == (shape, expected)


def test_padded_frames(picture):
    padded = picture((60, 80))
    tight = np.concatenate([padded[:32, :64], padded[40:56, :64]])
    assert np.array_equal(
        jinc.resize(jinc.Frame(padded, "nv12", 64, 32, stride=80, padded_height=40), width=20),
        jinc.resize(jinc.Frame(tight, "nv12", 64, 32), width=20))


@pytest.mark.parametrize("keywords", [FILTERS[1], FILTERS[4], FILTERS[6], FILTERS[7]], ids=flags)
def test_kernels(program, keywords):
    expected = np.loadtxt(io.BytesIO(program("kernel " + flags(keywords))), delimiter=",")
    assert np.array_equal(jinc.kernel(**keywords), expected)


def test_version_and_back_ends(program):
    assert program("--version").split()[1].decode() == jinc.__version__
    assert program("backends").decode().split() == jinc.backends()
