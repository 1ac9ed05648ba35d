"""Bad arguments raise with their cause."""
import random

import numpy as np
import pytest

import jinc

IMAGE = np.zeros((8, 10), np.uint8)
ROWS = jinc.Pipeline((8, 10), "uint8", cutoff=0.5)
PLANES = jinc.Pipeline((8, 10), "nv12", cutoff=0.5)


def soft(image=IMAGE, **keywords):
    return jinc.lowpass(image, **{"cutoff": 0.5, **keywords})


@pytest.mark.parametrize("call, error, cause", [
    (lambda: soft(IMAGE.astype(float)), TypeError, r"astype\(numpy.float32\)"),
    (lambda: soft(IMAGE > 0), TypeError, r"\* 255"),
    (lambda: soft(IMAGE.astype(np.int16)), TypeError, "not int16"),
    (lambda: soft(b"bytes"), TypeError, "jinc.Frame"),
    (lambda: soft(IMAGE[0]), ValueError, r"\(H, W\)"),
    (lambda: soft(IMAGE[:0]), ValueError, "empty"),
    (lambda: soft(cutoff=None), ValueError, "no filter is chosen: give cutoff"),
    (lambda: soft(cutoff=1.5), ValueError, "at most Nyquist"),
    (lambda: soft(cutoff=float("nan")), ValueError, "cutoff: expected a number"),
    (lambda: soft(cutoff=[0.5]), TypeError, "cutoff cannot be list"),
    (lambda: soft(cutoff=True), TypeError, "cannot be a bool"),
    (lambda: soft(linear=1), TypeError, "True or False"),
    (lambda: soft(size=10), ValueError, "odd"),
    (lambda: soft(size=10 ** 30), ValueError, "1 to 255"),
    (lambda: soft(window="han"), ValueError, "hann|hamming"),
    (lambda: soft(beta=3), ValueError, "beta needs window='kaiser'"),
    (lambda: soft(border_value=3), ValueError, "border_value needs border='constant'"),
    (lambda: soft(cutof=1), TypeError, "'cutof'"),
    (lambda: soft(width=4), TypeError, "'width'"),
    (lambda: soft(depth=12), ValueError, "dtype"),
    (lambda: soft(alpha=True), ValueError, "two channels"),
    (lambda: soft(output_format="nv13"), ValueError, "did you mean nv12"),
    (lambda: soft(out=np.zeros((8, 9), np.uint8)), ValueError, r"\(8, 10\)"),
    (lambda: soft(out=np.zeros((8, 10))), TypeError, "must be uint8"),
    (lambda: soft(out=[]), TypeError, "NumPy array"),
    (lambda: soft(out=np.broadcast_to(IMAGE, (8, 10))), ValueError, "read-only"),
    (lambda: soft(jinc.Frame(bytes(119), "nv12", 10, 8)), ValueError, "120 bytes, not 119"),
    (lambda: soft(jinc.Frame("text", "nv12", 10, 8)), TypeError, "buffer"),
    (lambda: soft(jinc.Frame(bytes(120), "nv12", 10.0, 8)), TypeError, "width"),
    (lambda: soft(jinc.Frame(np.zeros(4, object), "yuyv", 4, 4)), TypeError, "not objects"),
    (lambda: jinc.resize(IMAGE, width=4, background=114114), TypeError, "0 to 255"),
    (lambda: jinc.resize(IMAGE), TypeError, "needs a width"),
    (lambda: jinc.resize(IMAGE, width=0), ValueError, "at least 1"),
    (lambda: jinc.resize(IMAGE, width=4, to="50%"), TypeError, "either"),
    (lambda: jinc.resize(IMAGE, width=10 ** 6), ValueError, "gigapixel"),
    (lambda: jinc.resize(IMAGE, width=4, fit="cover"), ValueError, "both width and height"),
    (lambda: jinc.resize(IMAGE, width=4, crop=(0, 0, 11, 8)), ValueError, "outside"),
    (lambda: jinc.resize(IMAGE, width=4, cutoff=0.5), ValueError, "takes no design"),
    (lambda: jinc.convolve(IMAGE, np.ones((2, 3))), ValueError, "odd"),
    (lambda: jinc.convolve(IMAGE, [[1j]]), TypeError, "real"),
    (lambda: jinc.convolve(IMAGE, [[np.inf]]), ValueError, "infinite"),
    (lambda: jinc.convolve(IMAGE, [[1]], cutoff=0.5), ValueError, "cannot be used with taps"),
    (lambda: jinc.kernel(cutoff=0.5, border="reflect"), TypeError, "'border'"),
    (lambda: ROWS(IMAGE.T), ValueError, r"\(8, 10\)"),
    (lambda: ROWS(IMAGE.astype(np.uint16)), TypeError, "must be uint8"),
    (lambda: ROWS.push(IMAGE[0, :9]), ValueError, r"\(10,\)"),
    (lambda: PLANES.push(bytes(10)), TypeError, "2 planes"),
    (lambda: PLANES.push(bytes(10), bytes(9)), ValueError, r"\[10, 10\] bytes")])
def test_the_cause_is_named(call, error, cause):
    with pytest.raises(error, match=cause) as raised:
        call()
    assert "--" not in str(raised.value)


def test_what_may_surprise_gives_a_warning():
    with pytest.warns(UserWarning, match="will alias"):
        jinc.lowpass(IMAGE, decimate=2, unsharp=1)
    with pytest.warns(UserWarning, match=r"transpose\(1, 2, 0\)"):
        soft(np.zeros((3, 20, 20), np.uint8))
    deep = np.full((4, 4), 1024, np.uint16)
    with pytest.warns(UserWarning, match="above 1023 are clamped"):
        soft(deep, depth=10)
    with pytest.warns(UserWarning, match="above 1023 are clamped"):
        soft(jinc.Frame(deep, "y10", 4, 4))


@pytest.mark.filterwarnings("ignore")
def test_any_mixture_of_keywords_works_or_raises():
    names = sorted(jinc._keywords.Planning.__annotations__)
    values = [0, 1, 2, 3, 11, -1, 0.5, 1e300, True, False, "", "grey", "nv12", "rgba", "constant",
              "contain", "5x4", "\udc80", (1, 1, 2, 2), (), b"x", object()]
    images = [IMAGE, np.ones((1, 1, 5), np.float32), np.ones((3, 2, 4), ">u2"),
              jinc.Frame(bytes(160), "yuyv", 10, 8)]
    chosen = random.Random(1)
    worked = 0
    for _ in range(20000):
        keywords = {chosen.choice(names): chosen.choice(values)
                    for _ in range(chosen.randint(1, 2))}
        try:
            if chosen.random() < 0.5:
                soft(chosen.choice(images), **keywords)
            else:
                jinc.resize(chosen.choice(images), width=5, height=3, **keywords)
            worked += 1
        except (TypeError, ValueError):
            pass
    assert worked > 100
