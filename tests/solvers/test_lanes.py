"""Every operation on SIMD vectors, against numpy. This also guards the hand-written LLVM IR against a new numba."""

import numba
import numpy as np
import pytest

from hopsched.solvers.lanes import broadcast, lane_count, lane_indices, load, maximum, reduce_max, store, where


@numba.njit
def apply_every_operation(a, b, unsigned):
    size = lane_count(a)
    out = np.zeros(8 * size, a.dtype)
    left = load(a, 1, a)
    right = load(b, 0, a)
    store(out, 0, left + right - 5)
    store(out, size, ((left ^ right) & 0xFF) | (3 << lane_indices(a)))
    store(out, 2 * size, maximum(left, right))
    store(out, 3 * size, where(left > right, left, 7))
    store(out, 4 * size, left == right)
    store(out, 5 * size, where(left, -1, right))
    store(out, 6 * size, load(unsigned, 0, a))
    store(out, 7 * size, broadcast(a, reduce_max(left)))
    return out.reshape(8, size)


@pytest.mark.parametrize("dtype", [np.int32, np.int64])
def test_vectors_compute_as_numpy_does(dtype):
    random = np.random.default_rng(0)
    limits = np.iinfo(dtype)
    size = 32 // dtype().itemsize
    for _ in range(20):
        a, b = random.choice([limits.min, -2, -1, 0, 1, limits.max], (2, 9)).astype(dtype)
        unsigned = random.integers(0, 2**32, 8, np.uint32)
        left = a[1 : size + 1]
        right = b[:size]
        assert apply_every_operation(a, b, unsigned).tolist() == [
            (left + right - 5).tolist(),
            (((left ^ right) & 0xFF) | (3 << np.arange(size))).tolist(),
            np.maximum(left, right).tolist(),
            np.where(left > right, left, 7).tolist(),
            (-1 * (left == right)).tolist(),
            np.where(left < 0, -1, right).tolist(),
            unsigned[:size].astype(dtype).tolist(),
            [left.max()] * size,
        ]
