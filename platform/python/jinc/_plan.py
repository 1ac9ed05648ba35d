"""A plan of the library's, with the arrays that it takes and gives."""
import functools
import warnings
from typing import Any, Iterable, Optional, Union

import numpy as np

from . import _core
from ._arrays import Array, Taps, check_image, flat_bytes, has_dense_rows
from ._keywords import Texts

# An array's dtype, or the name of a camera format.
Samples = Union["np.dtype[Any]", str]
_DTYPES: dict[int, "np.dtype[Any]"] = {
    1: np.dtype(np.uint8), 2: np.dtype(np.uint16), 4: np.dtype(np.float32)}


def warn_of(texts: Iterable[str]) -> None:
    for text in texts:
        warnings.warn(f"jinc: {text}")


class Plan:
    """It never changes, so threads may share it."""

    def __init__(self, shape: tuple[int, ...], samples: Samples, texts: Texts,
                 taps: Optional[Taps]) -> None:
        self._arguments = shape, samples, texts, taps
        keywords = dict(texts)
        for name in {"width", "height", "raw"} & keywords.keys():
            raise TypeError(f"unexpected keyword argument '{name}'")
        self.shape = shape
        self.dtype: Optional["np.dtype[Any]"] = None
        array = None
        if isinstance(samples, str):
            keywords["raw"] = samples
        else:
            check_image(shape, samples)
            # The library swaps the bytes of words as it reads them, but not those of floats.
            self.dtype = samples if samples.itemsize == 2 else _DTYPES[samples.itemsize]
            channels = shape[2] if len(shape) == 3 else 1
            alpha = keywords.pop("alpha", channels == 4)
            if not isinstance(alpha, bool):
                raise TypeError("alpha must be True or False")
            if channels > 4 and shape[0] in (1, 3, 4):
                warn_of([f"the shape {shape} is taken as (H, W, C); if channels come first, "
                         "pass image.transpose(1, 2, 0)"])
            array = (channels, samples.itemsize, alpha, not self.dtype.isnative)
        keywords.update(height=str(shape[0]), width=str(shape[1]))
        self.core = _core.Planned(
            keywords, array,
            None if taps is None else (np.frombuffer(taps[0]).tolist(), taps[1], taps[2]))
        warn_of(self.core.warnings())
        # Padding may hold anything.
        is_padded = "stride" in keywords or "padded_height" in keywords
        self._limit = None if is_padded else self.core.source_limit()

        pixel = self.core.result_pixel()
        self.result_shape: tuple[int, ...] = (self.core.result_bytes(),)
        self.result_dtype = _DTYPES[1]
        if pixel is not None:
            has_axis = pixel[0] > 1 or shape[2:] == (1,)
            self.result_shape = self.core.result_size() + ((pixel[0],) if has_axis else ())
            self.result_dtype = _DTYPES[pixel[1]]

    def __reduce__(self) -> tuple[Any, ...]:
        return Plan, self._arguments

    def checked(self, pixels: Any, shape: tuple[int, ...], what: str) -> Array:
        """An array of the planned samples, in the planned byte order."""
        assert self.dtype is not None
        array = np.asarray(pixels)
        if array.shape != shape:
            raise ValueError(f"the {what} must have the shape {shape}, not {array.shape}")
        if array.dtype == self.dtype:
            return array
        if array.dtype.newbyteorder() != self.dtype:
            raise TypeError(f"the {what} must be {self.dtype.name}, not {array.dtype}")
        return array.astype(self.dtype)

    def run(self, image: Any, out: Optional[Array]) -> Array:
        if self.dtype is None:
            source = flat_bytes(image)
            if source.size != self.core.source_bytes():
                raise ValueError(f"a frame of this format and size has {self.core.source_bytes()} "
                                 f"bytes, not {source.size}; if its rows are padded, give a stride")
        else:
            source = self.checked(image, self.shape, "image")
            if not has_dense_rows(source):
                source = source.copy()
        if self._limit is not None:
            white, sample_bytes = self._limit
            if (source.view(_DTYPES[sample_bytes]) if self.dtype is None else source).max() > white:
                warn_of([f"samples above {white} are clamped; is the depth right?"])
        if out is not None:
            self._check_out(out)
            if out.dtype.isnative and has_dense_rows(out) and not np.may_share_memory(source, out):
                self.core.run(source, out)
                return out
        result = np.empty(self.result_shape, self.result_dtype)
        self.core.run(source, result)
        if out is None:
            return result
        out[...] = result
        return out

    def _check_out(self, out: object) -> None:
        if not isinstance(out, np.ndarray):
            raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
        if self.result_dtype not in (out.dtype, out.dtype.newbyteorder()):
            raise TypeError(f"out must be {self.result_dtype}, not {out.dtype}")
        if out.shape != self.result_shape:
            raise ValueError(f"out must have the shape {self.result_shape}, not {out.shape}")
        if not out.flags.writeable:
            raise ValueError("out is read-only")


# Planning can take as long as many frames.
remembered_plan = functools.lru_cache(maxsize=32)(Plan)
