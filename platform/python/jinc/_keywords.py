"""The keywords: their types, and their text as the command line would have it."""
import numbers
from typing import Mapping, Optional, Sequence, TypedDict, Union

import numpy as np

Texts = tuple[tuple[str, Union[bool, str]], ...]


class Budget(TypedDict, total=False):
    anti_ringing: float
    tolerance: float
    least_memory: bool


class _Design(TypedDict, total=False):
    cutoff: float
    omega: float
    size: int
    shape: str
    window: str
    beta: float
    normalize: bool
    high_pass: bool
    band_pass: float
    unsharp: float
    pass_: float
    stop: float
    attenuation: float
    cheapest_for: Union[int, str]
    centered: bool


class _Running(Budget, total=False):
    border: str
    border_value: float
    linear: bool
    output_format: str
    matrix: str
    range: str
    siting: str
    interlaced: bool
    depth: int
    max_value: int
    alpha: bool
    backend: str
    threads: int


class _Size(TypedDict, total=False):
    to: str
    fit: str
    background: Union[str, Sequence[float]]
    crop: Sequence[float]
    filter: str
    blur: float


class Design(_Design, Budget, total=False):
    decimate: int


class Convolving(_Running, total=False):
    offset: float
    decimate: int


class Filtering(_Design, Convolving):
    pass


class Resizing(_Size, _Running):
    pass


class Planning(_Size, Filtering, total=False):
    stride: int
    padded_height: int


def _number(name: str, value: object) -> str:
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    raise TypeError(f"{name} cannot be {type(value).__name__}")


def _text(name: str, value: object) -> Union[bool, str]:
    if name == "background" and isinstance(value, numbers.Number):
        raise TypeError("background must be a name, or (R, G, B) from 0 to 255")
    if type(value) in (int, float):
        return repr(value)
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    if isinstance(value, str):
        return value.encode("utf-8", "replace").decode()
    if name in ("crop", "background") and isinstance(value, (tuple, list, np.ndarray)):
        return ",".join(_number(name, item) for item in np.ravel(np.asarray(value, object)))
    return _number(name, value)


def texts(keywords: Mapping[str, object]) -> Texts:
    """Hashable, so that it can name a plan. None leaves a keyword at its default."""
    return tuple((name, _text(name, value))
                 for name, value in keywords.items() if value is not None)


def whole(name: str, value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, (int, np.integer)):
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}")
    if value < 1:
        raise ValueError(f"{name} must be at least 1, not {value}")
    return int(value)


def target_size(width: Optional[int], height: Optional[int], to: object) -> object:
    """The value of `to` that a new width and height stand for."""
    if width is None and height is None:
        return to
    if to is not None:
        raise TypeError("give either width and height, or to")
    sides = (("width", width), ("height", height))
    return "x".join("" if side is None else str(whole(name, side)) for name, side in sides)
