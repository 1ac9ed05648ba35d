"""Round low-pass filters and resizing, with the pixels that jinc gives on a board.

Images are NumPy arrays of uint8, uint16 or float32, as (H, W) or (H, W, C), or a camera's Frame.
Three channels are RGB and four are RGBA, unless `alpha` says otherwise.

Keywords and defaults are the flags of the `jinc` program, with underscores for hyphens:

    design    cutoff, omega, size, shape, window, beta, normalize, high_pass, band_pass, unsharp;
              or pass_, stop, attenuation, cheapest_for; and decimate, centered
    resizing  to, fit, background, crop, filter, blur
    result    offset, anti_ringing, tolerance, least_memory, border, border_value, linear,
              output_format, matrix, range
    source    depth, max_value and alpha for an array; siting and interlaced for a Frame
    running   backend, threads

Bad arguments raise ValueError or TypeError. A repeated call does not plan again, and other
threads run while one works on an image.
"""
from __future__ import annotations

from typing import TYPE_CHECKING, Any, Mapping, NamedTuple, Optional, Union

import numpy as np
import numpy.typing as npt

from . import _core
from ._arrays import Array, Frame, Taps, checked_taps, hashable_taps
from ._keywords import Convolving, Design, Filtering, Resizing, target_size, texts, whole
from ._pipeline import Pipeline
from ._plan import remembered_plan, warn_of

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["Frame", "Pipeline", "Response", "backends", "convolve", "kernel", "lowpass", "resize",
           "response"]
__version__ = _core.version

_Image = Union[npt.ArrayLike, Frame]


def _run(image: _Image, out: Optional[Array], keywords: Mapping[str, Any],
         taps: Optional[Taps] = None) -> Array:
    if not isinstance(image, Frame):
        array = np.asarray(image)
        return remembered_plan(array.shape, array.dtype, texts(keywords), taps).run(array, out)
    if not isinstance(image.format, str):
        raise TypeError(f"a frame's format must be a name, not {type(image.format).__name__}")
    shape = whole("height", image.height), whole("width", image.width)
    padding = {"stride": image.stride, "padded_height": image.padded_height}
    plan = remembered_plan(shape, image.format, texts({**padding, **keywords}), taps)
    return plan.run(image.data, out)


def lowpass(image: _Image, *, out: Optional[Array] = None, **keywords: Unpack[Filtering]) -> Array:
    """Filters an image as `jinc filter` does, into `out` if that is given.

    `cutoff` is a fraction of Nyquist. `decimate` keeps every so many pixels, and then the cut-off
    defaults to its reciprocal. With only `output_format` it converts. A format with planes or
    packing comes back as flat bytes, with no padding.

    >>> lowpass(np.full((4, 6), 200, np.uint8), decimate=2).tolist()
    [[200, 200, 200], [200, 200, 200]]
    """
    if "to" in keywords:
        raise TypeError("unexpected keyword argument 'to'")
    return _run(image, out, keywords)


def convolve(image: _Image, taps: npt.ArrayLike, *, out: Optional[Array] = None,
             **keywords: Unpack[Convolving]) -> Array:
    """Convolves an image with your own taps, which are not normalised. Their sides are odd.

    >>> convolve(np.array([[0, 9, 0]], np.uint8), [[1, 2, 3]], border="constant").tolist()
    [[9, 18, 27]]
    """
    return _run(image, out, keywords, hashable_taps(taps))


def resize(image: _Image, *, width: Optional[int] = None, height: Optional[int] = None,
           out: Optional[Array] = None, **keywords: Unpack[Resizing]) -> Array:
    """Resizes an image as `jinc resize` does, into `out` if that is given.

    One side alone keeps the aspect, as does `to="50%"`. With both it stretches, unless `fit` is
    "contain" or "cover". `crop` is (x, y, width, height).

    >>> resize(np.zeros((480, 640, 3), np.uint8), width=200).shape
    (150, 200, 3)
    """
    to = target_size(width, height, keywords.get("to"))
    if to is None:
        raise TypeError("resize() needs a width, a height or both")
    return _run(image, out, {**keywords, "to": to})


def kernel(**keywords: Unpack[Design]) -> npt.NDArray[np.float64]:
    """The taps of a design, as `jinc kernel` gives them.

    >>> kernel(cutoff=0.25, size=41, window="none", normalize=False).shape
    (41, 41)
    """
    taps, height, warnings = _core.kernel(dict(texts(keywords)))
    warn_of(warnings)
    return np.array(taps).reshape(height, -1)


class Response(NamedTuple):
    """`gain[i, j]` is the magnitude at `frequency[j]` across and `frequency[i]` down."""

    frequency: npt.NDArray[np.float64]
    gain: npt.NDArray[np.float64]


def response(taps: npt.ArrayLike, *, points: int = 257) -> Response:
    """The frequency response of some taps, at `points` fractions of Nyquist from -1 to 1.

    >>> frequency, gain = response(kernel(cutoff=0.5))
    >>> round(float(gain[128, 128]), 9)
    1.0
    """
    array = checked_taps(taps)
    frequency = np.linspace(-1, 1, whole("points", points))
    down, across = (np.exp(-1j * np.pi * np.outer(frequency, np.arange(side)))
                    for side in array.shape)
    return Response(frequency, np.abs(down @ array @ across.T))


def backends() -> list[str]:
    """The instruction sets that this CPU can run, fastest first."""
    return _core.backends()
