import numba
import numpy as np
import pytest

from hopsched.solvers.lanes import filled, higher, largest, load, numbered, store, where, width


@numba.njit
def everything(a, b, unsigned):
    size = width(a)
    out = np.zeros(8 * size, a.dtype)
    left, right = load(a, 1, a), load(b, 0, a)
    store(out, 0, left + right - 5)
    store(out, size, (left ^ right) & 0xFF | 3 << numbered(a))
    store(out, 2 * size, higher(left, right))
    store(out, 3 * size, where(left > right, left, 7))
    store(out, 4 * size, left == right)
    store(out, 5 * size, where(left, -1, right))
    store(out, 6 * size, load(unsigned, 0, a))
    store(out, 7 * size, filled(a, largest(left)))
    return out.reshape(8, size)


@pytest.mark.parametrize("kind", [np.int32, np.int64])
def test_vectors_compute_as_numpy_does(kind):
    chance, limits, size = np.random.default_rng(0), np.iinfo(kind), 32 // kind().itemsize
    for _ in range(20):
        a, b = chance.choice([limits.min, -2, -1, 0, 1, limits.max], (2, 9)).astype(kind)
        unsigned = chance.integers(0, 2**32, 8, np.uint32)
        left, right = a[1 : size + 1], b[:size]
        assert everything(a, b, unsigned).tolist() == [
            (left + right - 5).tolist(),
            ((left ^ right) & 0xFF | 3 << np.arange(size)).tolist(),
            np.maximum(left, right).tolist(),
            np.where(left > right, left, 7).tolist(),
            (-1 * (left == right)).tolist(),
            np.where(left < 0, -1, right).tolist(),
            unsigned[:size].astype(kind).tolist(),
            [left.max()] * size,
        ]
