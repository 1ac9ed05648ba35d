"""The results against SciPy, from the definitions."""
import doctest

import numpy as np
import pytest
from scipy import ndimage, signal, special

import jinc

BORDERS = {"reflect101": "mirror", "reflect": "reflect", "replicate": "nearest",
           "constant": "constant"}


def ideal(cutoff, size):
    radius = np.hypot(*(np.mgrid[:size, :size] - size // 2))
    omega = np.pi * cutoff
    with np.errstate(invalid="ignore"):
        taps = omega * special.j1(omega * radius) / (2 * np.pi * radius)
    taps[size // 2, size // 2] = omega ** 2 / (4 * np.pi)
    return taps


def exact(image, taps, mode="mirror"):
    taps = taps.reshape(taps.shape + (1,) * (image.ndim - 2))
    result = ndimage.convolve(image.astype(float), taps, mode=mode)
    return result if image.dtype.kind == "f" else result.clip(0, np.iinfo(image.dtype).max)


@pytest.mark.parametrize("cutoff, size", [(1, 11), (0.25, 41)])
def test_the_reference_kernels(cutoff, size):
    taps = jinc.kernel(cutoff=cutoff, size=size, window="none", normalize=False)
    assert taps.dtype == np.float64
    np.testing.assert_allclose(taps, ideal(cutoff, size), rtol=0, atol=1e-12)


@pytest.mark.parametrize("dtype, allowed", [(np.uint8, 1), (np.uint16, 1), (np.float32, 3e-5)])
@pytest.mark.parametrize("shape", [(40, 61), (40, 61, 1), (40, 61, 2), (40, 61, 3), (40, 61, 7)])
def test_lowpass_is_the_convolution(picture, shape, dtype, allowed):
    image = picture(shape, dtype)
    result = jinc.lowpass(image, cutoff=0.3)
    assert (result.shape, result.dtype) == (shape, dtype)
    assert np.abs(result - exact(image, jinc.kernel(cutoff=0.3))).max() < allowed


@pytest.mark.parametrize("border", BORDERS)
def test_convolve_flips_the_taps(picture, border):
    image = picture((20, 33))
    taps = np.arange(15).reshape(3, 5) / 105
    result = jinc.convolve(image, taps, border=border)
    assert np.abs(result - exact(image, taps, BORDERS[border])).max() < 1


def test_resize_is_the_weighted_average_over_a_disc(picture):
    image = picture((30, 45))
    first, _, third = special.jn_zeros(1, 3) / np.pi

    def bessel_jinc(radius):
        return 2 * special.j1(np.pi * radius) / (np.pi * radius)

    padded = np.pad(image.astype(float), 8, "symmetric")
    rows, columns = np.mgrid[-8:38, -8:53] + 0.5
    expected = np.empty((20, 30))
    for y, x in np.ndindex(expected.shape):
        radius = np.hypot(rows / 1.5 - y - 0.5, columns / 1.5 - x - 0.5)
        weights = bessel_jinc(radius) * bessel_jinc(radius * first / third) * (radius < third)
        expected[y, x] = (weights * padded).sum() / weights.sum()
    result = jinc.resize(image, width=30, filter="lanczos")
    assert np.abs(result - expected.clip(0, 255)).max() < 1


def test_the_fourth_channel_is_alpha_unless_told(picture):
    image = picture((16, 16, 4))
    image[:, :8] = 255, 0, 0, 0
    image[:, 8:] = 0, 200, 0, 255
    assert (jinc.lowpass(image, cutoff=0.5)[:, 8:, :3] == (0, 200, 0)).all()
    plain = jinc.lowpass(image, cutoff=0.5, alpha=False)
    assert np.abs(plain - exact(image, jinc.kernel(cutoff=0.5))).max() < 1


def test_response_is_the_transform():
    taps = np.arange(15).reshape(3, 5)
    frequency, gain = jinc.response(taps, points=9)
    np.testing.assert_allclose(frequency, np.arange(-4, 5) / 4)
    np.testing.assert_allclose(gain[:8, :8], np.abs(np.fft.fftshift(np.fft.fft2(taps, (8, 8)))),
                               atol=1e-12)
    np.testing.assert_allclose(gain[4], np.abs(signal.freqz(taps.sum(0), 1, np.pi * frequency)[1]),
                               atol=1e-12)


def test_the_examples_in_the_docstrings():
    runner = doctest.DocTestRunner()
    for name in jinc.__all__:
        assert getattr(jinc, name).__doc__
        for test in doctest.DocTestFinder().find(getattr(jinc, name), name, globs=vars(jinc)):
            runner.run(test)
    assert runner.tries >= 8 and runner.failures == 0
