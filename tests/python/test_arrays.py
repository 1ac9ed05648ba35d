"""Views, `out`, rows, threads and plans."""
import pickle
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import jinc


def read_only(image):
    view = image.view()
    view.flags.writeable = False
    return view


def misaligned(image):
    return np.frombuffer(b"x" + image.tobytes(), image.dtype, offset=1).reshape(image.shape)


VIEWS = {
    "sliced": lambda a: a[3:-2, 5:-7], "every other row": lambda a: a[::2],
    "upside down": lambda a: a[::-1], "read-only": read_only, "one row": lambda a: a[4:5],
    "mirrored": lambda a: a[:, ::-1], "every third column": lambda a: a[:, ::3],
    "transposed": lambda a: a.transpose(1, 0, 2), "Fortran": np.asfortranarray,
    "BGR": lambda a: a[..., ::-1], "one channel": lambda a: a[..., 1],
    "one column": lambda a: a[:, 2:3], "misaligned": misaligned,
    "broadcast": lambda a: np.broadcast_to(a[0], a.shape),
    "byte-swapped": lambda a: a.astype(a.dtype.newbyteorder())}


@pytest.mark.parametrize("name", VIEWS)
@pytest.mark.parametrize("dtype", [np.uint8, np.uint16, np.float32])
def test_any_view_gives_what_its_copy_does(picture, name, dtype):
    view = VIEWS[name](picture((30, 41, 3), dtype))
    copy = np.array(view, dtype, order="C")
    assert np.array_equal(jinc.lowpass(view, cutoff=0.4), jinc.lowpass(copy, cutoff=0.4))
    assert np.array_equal(jinc.resize(view, width=9, height=7),
                          jinc.resize(copy, width=9, height=7))


@pytest.mark.parametrize("name", ["sliced", "every other row", "upside down", "read-only",
                                  "byte-swapped"])
def test_dense_rows_are_not_copied(picture, name):
    view = VIEWS[name](picture((400, 500, 3), np.uint16))
    out = np.empty((view.shape[0], view.shape[1] + 9, 3), np.uint16)[::-1, 9:]
    jinc.lowpass(view, cutoff=0.5, out=out)
    tracemalloc.start()
    jinc.lowpass(view, cutoff=0.5, out=out)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < view.nbytes / 20


@pytest.mark.parametrize("name", ["sliced", "upside down", "mirrored", "transposed", "BGR",
                                  "byte-swapped"])
def test_out_may_be_any_view(picture, name):
    out = VIEWS[name](np.zeros((30, 41, 3), np.uint16))
    image = picture(out.shape, np.uint16)
    assert jinc.lowpass(image, cutoff=0.4, out=out) is out
    assert np.array_equal(out, jinc.lowpass(image, cutoff=0.4))


@pytest.mark.parametrize("shift", [0, 1, 5])
def test_out_may_overlap_the_image(picture, shift):
    whole = picture((40, 41))
    expected = jinc.lowpass(whole[:30], cutoff=0.4)
    assert np.array_equal(jinc.lowpass(whole[:30], cutoff=0.4, out=whole[shift:][:30]), expected)


def test_rows_come_as_early_as_the_kernel_allows(picture):
    image = picture((30, 41, 3), np.uint16)
    pipeline = jinc.Pipeline(image.shape, image.dtype, cutoff=0.5, size=11)
    pipeline.push(image[7])
    pipeline.reset()
    for _ in range(2):
        batches = [pipeline.push(row) for row in image]
        assert [len(batch) for batch in batches] == [0] * 5 + [1] * 24 + [6]
        assert np.array_equal(sum(batches, []), pipeline(image))
    assert np.array_equal(pipeline(image), jinc.lowpass(image, cutoff=0.5, size=11))
    assert (pipeline.result_shape, pipeline.result_dtype) == (image.shape, np.uint16)
    assert 0.5 <= pipeline.error_bound < 1 and pipeline.workspace_size > 11 * image[0].nbytes


def test_rows_of_several_planes(picture):
    frame = picture((72, 64))
    pipeline = jinc.Pipeline((48, 64), "nv12", width=32)
    rows = []
    for y in range(48):
        rows += pipeline.push(frame[y], *([frame[48 + y // 2].tobytes()] if y % 2 == 0 else []))
    assert [len(planes) for planes in rows] == [2, 1] * 12
    joined = [planes[0] for planes in rows] + [planes[1] for planes in rows[::2]]
    assert np.array_equal(np.concatenate(joined), pipeline(frame))


def test_a_pipeline_goes_to_another_process(picture):
    image = picture((30, 41))
    pipeline = jinc.Pipeline(image.shape, "u1", taps=np.eye(3) / 3, decimate=2)
    pipeline.push(image[9])
    copy = pickle.loads(pickle.dumps(pipeline))
    assert np.array_equal(sum((copy.push(row) for row in image), []), pipeline(image))


def test_a_repeated_call_does_not_plan(picture, monkeypatch):
    image = picture((30, 41))
    calls = [lambda: jinc.resize(image, width=13, crop=[1, 1, 20, 20]),
             lambda: jinc.convolve(image, np.eye(3) / 3)]
    first = [call() for call in calls]
    monkeypatch.setattr(jinc._core, "Planned", None)
    assert all(np.array_equal(call(), result) for call, result in zip(calls, first))


def test_threads_share_a_plan(picture):
    images = [np.roll(picture((200, 300)), shift) for shift in range(16)]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda image: jinc.lowpass(image, cutoff=0.3, threads=2), images))
    assert np.array_equal(results, [jinc.lowpass(image, cutoff=0.3) for image in images])


def test_python_runs_while_an_image_is_filtered():
    image = np.full((3000, 2000), 9, np.uint16)
    out = np.zeros_like(image)
    worker = threading.Thread(
        target=lambda: jinc.lowpass(image, cutoff=0.1, backend="scalar", out=out))
    worker.start()
    seen_halfway = False
    while worker.is_alive():
        seen_halfway |= bool(out[0, 0] == 9 and out[-1, -1] == 0)
    assert seen_halfway
