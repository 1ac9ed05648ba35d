"""The planned object."""
from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any, Optional, Sequence

import numpy as np
import numpy.typing as npt

from . import _core
from ._arrays import Array, Frame, flat_bytes, hashable_taps
from ._keywords import Planning, target_size, texts, whole
from ._plan import Plan, Samples

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _samples_of(format: Any) -> Samples:
    if isinstance(format, str) and not re.fullmatch(r"(u?int|float)\d+|[<>=|]?[uif]\d", format):
        return format
    return np.dtype(format)


class Pipeline:
    """One job, planned once, for whole images or for rows as they arrive.

    `source_shape` is (H, W) or (H, W, C), and `format` a dtype or the name of a camera
    format. With `width`, `height` or `to` it resizes, with `taps` it convolves, with a
    design it filters, and with only `output_format` it converts. The other keywords are those of
    resize() and lowpass(), and a Frame's `stride` and `padded_height`.

    >>> small = Pipeline((480, 640), "yuyv", width=96, height=96, output_format="grey")
    >>> small(bytes(640 * 480 * 2)).shape
    (96, 96)
    """

    def __init__(self, source_shape: Sequence[int], format: npt.DTypeLike, /, *,
                 width: Optional[int] = None, height: Optional[int] = None,
                 taps: Optional[npt.ArrayLike] = None, **keywords: Unpack[Planning]) -> None:
        samples = _samples_of(format)
        shape = tuple(whole("each side of the shape", side) for side in source_shape)
        if isinstance(samples, str) and len(shape) != 2:
            raise ValueError(f"the shape of a camera's frame must be (H, W), not {shape}")
        given = {**keywords, "to": target_size(width, height, keywords.get("to"))}
        self._plan = Plan(shape, samples, texts(given),
                          None if taps is None else hashable_taps(taps))
        self._stream: Optional[_core.RowStream] = None
        self._rows_in = 0
        self._rows_out = 0

    @property
    def result_shape(self) -> tuple[int, ...]:
        """Of what a call returns. A format with planes or packing comes as flat bytes."""
        return self._plan.result_shape

    @property
    def result_dtype(self) -> np.dtype[Any]:
        """Of what a call returns."""
        return self._plan.result_dtype

    @property
    def error_bound(self) -> float:
        """The proven worst error, in levels of the result, or for floats in parts of white."""
        return self._plan.core.error_bound()

    @property
    def workspace_size(self) -> int:
        """The bytes that the library works in, for each thread."""
        return self._plan.core.workspace_size()

    def __call__(self, image: Any, *, out: Optional[Array] = None) -> Array:
        """Runs a whole array, or a camera format's buffer. Threads may call it at the same time."""
        if isinstance(image, Frame):
            raise TypeError("a Pipeline knows its format, and takes the frame's data alone")
        return self._plan.run(image, out)

    def push(self, *rows: Any) -> list[Any]:
        """Takes the source's next row, and returns the rows of the result that it completes.

        The last row of an image gives all that are left, and the next row starts another image.
        Rows have no padding.
        A format with planes has a row of each, as arguments here and as tuples in the result.
        Chroma with half as many rows goes with the even ones, and is left out with the odd ones.
        """
        plan = self._plan
        expected = self._row_bytes(plan.core.source_planes(), self._rows_in)
        if len(rows) != len(expected):
            raise TypeError(f"row {self._rows_in} has {len(expected)} planes, not {len(rows)}")
        if plan.dtype is not None:
            rows = (plan.checked(rows[0], plan.shape[1:], "row").copy().view(np.uint8),)
        planes = [flat_bytes(row) for row in rows]
        given = [plane.size for plane in planes]
        if given != list(expected.values()):
            raise ValueError(f"the row must have {list(expected.values())} bytes, not {given}")
        if self._stream is None:
            self._stream = _core.RowStream(plan.core)
        self._stream.write(self._by_plane(expected, planes))
        self._rows_in = (self._rows_in + 1) % plan.shape[0]
        finished = []
        while self._stream.ready():
            finished.append(self._read(self._stream))
        return finished

    def __getstate__(self) -> dict[str, Any]:
        """A copy, as for a worker process, plans again and starts at the top of an image."""
        return {"_plan": self._plan, "_stream": None, "_rows_in": 0, "_rows_out": 0}

    def reset(self) -> None:
        """Abandons the image whose rows are being pushed."""
        self._stream = None
        self._rows_in = self._rows_out = 0

    def _read(self, stream: _core.RowStream) -> Any:
        plan = self._plan
        layout = plan.core.result_planes()
        sizes = self._row_bytes(layout, self._rows_out)
        planes = [np.empty(size, np.uint8) for size in sizes.values()]
        stream.read(self._by_plane(sizes, planes))
        self._rows_out = (self._rows_out + 1) % plan.core.result_size()[0]
        if len(layout) > 1:
            return tuple(planes)
        return planes[0].view(plan.result_dtype).reshape(plan.result_shape[1:] or -1)

    @staticmethod
    def _row_bytes(planes: list[tuple[int, int]], y: int) -> dict[int, int]:
        """Of each plane that has a row at this row of the picture."""
        return {plane: size for plane, (size, step) in enumerate(planes) if y % step == 0}

    @staticmethod
    def _by_plane(present: dict[int, int], rows: list[Array]) -> list[Array]:
        by_index = dict(zip(present, rows))
        return [by_index.get(plane, np.empty(0, np.uint8)) for plane in range(max(present) + 1)]
