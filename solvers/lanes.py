"""SIMD vectors of integers for numba kernels.

A `Lanes` value is one LLVM vector of an array's element type, which LLVM maps to whatever the CPU has. Operators work
lane by lane and wrap on overflow. A plain integer beside a vector stands for that value in every lane. A comparison
gives a mask: all ones in the lanes where it holds, and zero elsewhere.

Why this emits LLVM IR by hand: numba's vectoriser gives up on a loop that looks for the position of a maximum, and
widens 32-bit arithmetic to 64 bits, and numba has no vector type of its own. The code uses `numba.extending` and
llvmlite, which can change between releases. tests/solvers/test_lanes.py checks every operation, and
tests/solvers/test_exchange_kernel.py checks the machine code.

Each `@intrinsic` function is called at compile time with the numba types of its arguments. It returns a signature, and
a function `emit` that generates the code. The docstrings describe the call as a kernel sees it.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.extending import intrinsic, models, overload, register_model

VECTOR_BYTES = 32
_LANE_INDEX = ir.IntType(32)

# numba has no public names for the types of these.
_Context: TypeAlias = Any  # the typing context, or the target context of the code being generated
_Signature: TypeAlias = Any
_Intrinsic: TypeAlias = tuple[_Signature, Callable[..., ir.Value]]
_Instruction: TypeAlias = Callable[[ir.IRBuilder, ir.Value, ir.Value], ir.Value]


class Lanes(types.Type):
    """The numba type of a vector: `count` integers of the type `element`, which fill `VECTOR_BYTES`."""

    def __init__(self, element: types.Integer) -> None:
        self.element = element
        self.count = 8 * VECTOR_BYTES // element.bitwidth
        super().__init__(f"{self.count} x {element}")


@register_model(Lanes)
class _LanesModel(models.PrimitiveModel):
    """Tells numba to hold a `Lanes` value as an LLVM vector."""

    def __init__(self, manager: object, lanes: Lanes) -> None:
        super().__init__(manager, lanes, _llvm_type(lanes))


def _llvm_type(lanes: Lanes) -> ir.VectorType:
    return ir.VectorType(ir.IntType(lanes.element.bitwidth), lanes.count)


def _permute(builder: ir.IRBuilder, vector: ir.Value, sources: list[int]) -> ir.Value:
    """Emit a vector whose lane i is the lane `sources[i]` of `vector`."""
    indices = ir.Constant(ir.VectorType(_LANE_INDEX, len(sources)), sources)
    return builder.shuffle_vector(vector, vector, indices)


def _as_vector(
    context: _Context, builder: ir.IRBuilder, value: ir.Value, value_type: types.Type, lanes: Lanes
) -> ir.Value:
    """Broadcast an integer to every lane. A vector is returned as it is."""
    if isinstance(value_type, Lanes):
        return value
    element = context.cast(builder, value, value_type, lanes.element)
    undefined = ir.Constant(_llvm_type(lanes), ir.Undefined)
    in_first_lane = builder.insert_element(undefined, element, _LANE_INDEX(0))
    return _permute(builder, in_first_lane, [0] * lanes.count)


def _vector_pointer(
    context: _Context, builder: ir.IRBuilder, array_type: types.Array, array: ir.Value, index: ir.Value, count: int
) -> ir.Value:
    """Emit a pointer to the `count` elements of an array that start at `index`."""
    data = context.make_array(array_type)(context, builder, array).data
    vector_type = ir.VectorType(ir.IntType(array_type.dtype.bitwidth), count)
    return builder.bitcast(builder.gep(data, [index]), vector_type.as_pointer())


@intrinsic
def load(_typing: _Context, array: types.Array, _index: types.Integer, like: types.Array) -> _Intrinsic:
    """Load a vector from a contiguous array at an index, widened to the element type of `like`. No bounds check."""
    lanes = Lanes(like.dtype)

    def emit(context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]) -> ir.Value:
        array_value, index, _like = args
        pointer = _vector_pointer(context, builder, array, array_value, index, lanes.count)
        widen = builder.sext if array.dtype.signed else builder.zext
        return widen(builder.load(pointer, align=1), _llvm_type(lanes))

    return lanes(array, types.intp, like), emit


@intrinsic
def store(_typing: _Context, array: types.Array, _index: types.Integer, vector: Lanes) -> _Intrinsic:
    """Store a vector into a contiguous array of the same element type, at an index. No bounds check."""

    def emit(context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]) -> ir.Value:
        array_value, index, vector_value = args
        pointer = _vector_pointer(context, builder, array, array_value, index, vector.count)
        builder.store(vector_value, pointer, align=1)
        return context.get_dummy_value()

    return types.void(array, types.intp, Lanes(array.dtype)), emit


@intrinsic
def broadcast(_typing: _Context, like: types.Array, value: types.Integer) -> _Intrinsic:
    """A vector of the element type of the array `like`, with `value` in every lane."""
    lanes = Lanes(like.dtype)

    def emit(context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]) -> ir.Value:
        _like, integer = args
        return _as_vector(context, builder, integer, value, lanes)

    return lanes(like, value), emit


@intrinsic
def lane_indices(_typing: _Context, like: types.Array) -> _Intrinsic:
    """The vector 0, 1, 2 and so on, of the element type of the array `like`."""
    lanes = Lanes(like.dtype)

    def emit(*_unused: object) -> ir.Value:
        return ir.Constant(_llvm_type(lanes), list(range(lanes.count)))

    return lanes(like), emit


@intrinsic
def lane_count(_typing: _Context, like: types.Array) -> _Intrinsic:
    """The number of elements of the array `like` that make one vector."""

    def emit(context: _Context, *_unused: object) -> ir.Value:
        return context.get_constant(types.intp, Lanes(like.dtype).count)

    return types.intp(like), emit


@intrinsic
def reduce_max(_typing: _Context, vector: Lanes) -> _Intrinsic:
    """The largest lane of a vector, as a 64-bit integer."""

    def emit(context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]) -> ir.Value:
        # A butterfly: each lane is compared with a partner at half the previous distance.
        (value,) = args
        distance = vector.count // 2
        while distance:
            partners = _permute(builder, value, [lane ^ distance for lane in range(vector.count)])
            value = _emit_maximum(builder, value, partners)
            distance //= 2
        first_lane = builder.extract_element(value, _LANE_INDEX(0))
        return context.cast(builder, first_lane, vector.element, types.int64)

    return types.int64(vector), emit


@intrinsic
def where(_typing: _Context, mask: Lanes, if_set: types.Type, otherwise: types.Type) -> _Intrinsic:
    """Take `if_set` in the lanes where `mask` is negative, and `otherwise` in the rest."""

    def emit(context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]) -> ir.Value:
        mask_value, if_set_value, otherwise_value = args
        if_set_vector = _as_vector(context, builder, if_set_value, if_set, mask)
        otherwise_vector = _as_vector(context, builder, otherwise_value, otherwise, mask)
        zero = ir.Constant(mask_value.type, None)
        return builder.select(builder.icmp_signed("<", mask_value, zero), if_set_vector, otherwise_vector)

    return mask(mask, if_set, otherwise), emit


def maximum(left: Any, right: Any) -> Any:
    """The larger of two vectors, or of a vector and an integer, lane by lane. Kernels use the overload below."""
    return max(left, right)


def _emit_maximum(builder: ir.IRBuilder, left: ir.Value, right: ir.Value) -> ir.Value:
    return builder.select(builder.icmp_signed(">", left, right), left, right)


def _comparison(relation: str) -> _Instruction:
    def emit_mask(builder: ir.IRBuilder, left: ir.Value, right: ir.Value) -> ir.Value:
        return builder.sext(builder.icmp_signed(relation, left, right), left.type)

    return emit_mask


def _overload_for_vectors(function: Callable[..., object], instruction: _Instruction) -> None:
    """Make a function of two arguments compile to `instruction` when either argument is a vector."""

    @intrinsic
    def apply(_typing: _Context, left: types.Type, right: types.Type) -> _Intrinsic:
        lanes = left if isinstance(left, Lanes) else right

        def emit(
            context: _Context, builder: ir.IRBuilder, _signature: _Signature, args: Sequence[ir.Value]
        ) -> ir.Value:
            left_value, right_value = args
            left_vector = _as_vector(context, builder, left_value, left, lanes)
            right_vector = _as_vector(context, builder, right_value, right, lanes)
            return instruction(builder, left_vector, right_vector)

        return lanes(left, right), emit

    # numba requires these two functions to have the same parameters, including their annotations.
    def implementation(left: Any, right: Any) -> Any:
        return apply(left, right)

    @overload(function)
    def choose_implementation(left: Any, right: Any) -> Any:
        has_vector = isinstance(left, Lanes) or isinstance(right, Lanes)
        return implementation if has_vector else None


_overload_for_vectors(maximum, _emit_maximum)
_overload_for_vectors(operator.add, ir.IRBuilder.add)
_overload_for_vectors(operator.sub, ir.IRBuilder.sub)
_overload_for_vectors(operator.and_, ir.IRBuilder.and_)
_overload_for_vectors(operator.or_, ir.IRBuilder.or_)
_overload_for_vectors(operator.xor, ir.IRBuilder.xor)
_overload_for_vectors(operator.lshift, ir.IRBuilder.shl)
_overload_for_vectors(operator.eq, _comparison("=="))
_overload_for_vectors(operator.gt, _comparison(">"))
