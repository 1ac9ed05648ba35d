"""Checks on what callers pass as pixels and taps."""
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[Any]
Taps = tuple[bytes, int, int]

MOST_CHANNELS = 1024
_CURES = {
    "f": "convert it with image.astype(numpy.float32)",
    "b": "convert it with image.astype(numpy.uint8) * 255",
    "i": "if its values fit, convert it with image.astype(numpy.uint8) or numpy.uint16",
}


@dataclass(frozen=True)
class Frame:
    """A camera's frame in any buffer: bytes, a memory map or an array.

    `format` is a name such as "nv12", "yuyv", "rgb565" or "srggb10p". `stride` is the bytes from
    a row of the first plane to the next, and `padded_height` the rows that each plane has room for.
    """

    data: Any
    format: str
    width: int
    height: int
    stride: Optional[int] = None
    padded_height: Optional[int] = None


def check_image(shape: tuple[int, ...], dtype: "np.dtype[Any]") -> None:
    if (dtype.kind, dtype.itemsize) not in (("u", 1), ("u", 2), ("f", 4)):
        cure = _CURES.get("i" if dtype.kind == "u" else dtype.kind,
                          "a camera's bytes go in a jinc.Frame")
        raise TypeError(f"the image must be uint8, uint16 or float32, not {dtype}: {cure}")
    if len(shape) not in (2, 3):
        raise ValueError(f"the image's shape must be (H, W) or (H, W, C), not {shape}")
    if 0 in shape:
        raise ValueError(f"the image is empty: its shape is {shape}")
    if len(shape) == 3 and shape[2] > MOST_CHANNELS:
        raise ValueError(f"the image has {shape[2]} channels, and the limit is {MOST_CHANNELS}")


def has_dense_rows(array: Array) -> bool:
    """Whether the library can work on it where it lies."""
    flags = array.flags
    if flags.c_contiguous or array.ndim == 1:
        return flags.c_contiguous and flags.aligned
    row = array[0]
    apart = abs(array.strides[0]) >= row.nbytes
    return bool(flags.aligned and row.flags.c_contiguous and apart)


def flat_bytes(data: Any) -> Array:
    """A buffer's bytes, aligned for any sample."""
    try:
        view = memoryview(data)
    except TypeError:
        raise TypeError(f"a frame's data must be a buffer, not {type(data).__name__}") from None
    if "O" in view.format:
        raise TypeError("a frame's data must be bytes or numbers, not objects")
    flat = np.frombuffer(view if view.c_contiguous else view.tobytes(), np.uint8)
    return flat if flat.ctypes.data % 4 == 0 else flat.copy()


def checked_taps(taps: npt.ArrayLike) -> Array:
    array = np.asarray(taps)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"the taps must be real numbers, not {array.dtype}")
    if array.ndim != 2 or any(side % 2 == 0 or side > 255 for side in array.shape):
        raise ValueError(f"the taps need two axes of odd length up to 255, not {array.shape}")
    return array.astype(np.float64, copy=False)


def hashable_taps(taps: npt.ArrayLike) -> Taps:
    array = checked_taps(taps)
    return array.tobytes(), array.shape[0], array.shape[1]
