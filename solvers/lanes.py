"""Vectors of integers for numba kernels.

numba's own vectoriser gives up on a loop that looks for the place of a maximum, and widens 32-bit arithmetic to 64
bits. A `Lanes` value is one LLVM vector of an array's element type, which LLVM maps to whatever the CPU has. Its
operators work lane by lane and wrap; a plain integer beside a vector stands for that value in every lane. A comparison
gives all ones or all zeros.

numba's cache does not watch this file: after an edit, delete the `__pycache__` of the kernels that use it.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core.datamodel import models
from numba.extending import intrinsic, overload, register_model

VECTOR_BYTES = 32
_INDEX = ir.IntType(32)


class Lanes(types.Type):
    def __init__(self, element: Any) -> None:
        self.element, self.count = element, 8 * VECTOR_BYTES // element.bitwidth
        super().__init__(f"{self.count} x {element}")


@register_model(Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, lanes: Lanes) -> None:
        super().__init__(manager, lanes, _vector(lanes))


def _vector(lanes: Lanes) -> Any:
    return ir.VectorType(ir.IntType(lanes.element.bitwidth), lanes.count)


def _shuffled(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(_INDEX, len(order)), order))


def _spread(context: Any, builder: Any, value: Any, given: Any, lanes: Lanes) -> Any:
    if isinstance(given, Lanes):
        return value
    element = context.cast(builder, value, given, lanes.element)
    first = builder.insert_element(ir.Constant(_vector(lanes), ir.Undefined), element, _INDEX(0))
    return _shuffled(builder, first, [0] * lanes.count)


def _pointer(context: Any, builder: Any, array_type: Any, array: Any, at: Any, count: int) -> Any:
    element = builder.gep(context.make_array(array_type)(context, builder, array).data, [at])
    return builder.bitcast(element, ir.VectorType(ir.IntType(array_type.dtype.bitwidth), count).as_pointer())


@intrinsic
def load(_typing: Any, array: Any, at: Any, like: Any) -> Any:
    """Elements of a contiguous array from `at` on, widened to those of the array `like`. Bounds are not checked."""
    lanes = Lanes(like.dtype)

    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        vector = builder.load(_pointer(context, builder, array, given[0], given[1], lanes.count), align=1)
        return (builder.sext if array.dtype.signed else builder.zext)(vector, _vector(lanes))

    return lanes(array, types.intp, like), emit


@intrinsic
def store(_typing: Any, array: Any, at: Any, vector: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        builder.store(given[2], _pointer(context, builder, array, given[0], given[1], vector.count), align=1)
        return context.get_dummy_value()

    return types.void(array, types.intp, Lanes(array.dtype)), emit


@intrinsic
def filled(_typing: Any, array: Any, value: Any) -> Any:
    """`value` in every lane of the array's kind of vector."""
    lanes = Lanes(array.dtype)
    return lanes(array, value), lambda context, builder, _, given: _spread(context, builder, given[1], value, lanes)


@intrinsic
def numbered(_typing: Any, array: Any) -> Any:
    """0, 1, 2 and so on, in the array's kind of vector."""
    lanes = Lanes(array.dtype)
    return lanes(array), lambda *_: ir.Constant(_vector(lanes), list(range(lanes.count)))


@intrinsic
def width(_typing: Any, array: Any) -> Any:
    """How many of the array's elements make a vector."""
    return types.intp(array), lambda context, *_: context.get_constant(types.intp, Lanes(array.dtype).count)


@intrinsic
def largest(_typing: Any, vector: Any) -> Any:
    """The largest lane."""

    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        value, distance = given[0], vector.count
        while distance := distance // 2:
            partners = _shuffled(builder, value, [lane ^ distance for lane in range(vector.count)])
            value = _higher(builder, value, partners)
        return context.cast(builder, builder.extract_element(value, _INDEX(0)), vector.element, types.int64)

    return types.int64(vector), emit


@intrinsic
def where(_typing: Any, mask: Any, chosen: Any, other: Any) -> Any:
    """`chosen` in the lanes where `mask` is negative, and `other` elsewhere."""

    def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        first, *choices = (_spread(context, builder, *pair, mask) for pair in zip(given, signature.args, strict=True))
        return builder.select(builder.icmp_signed("<", first, ir.Constant(first.type, None)), *choices)

    return mask(mask, chosen, other), emit


def _higher(builder: Any, left: Any, right: Any) -> Any:
    return builder.select(builder.icmp_signed(">", left, right), left, right)


def _compared(relation: str) -> Callable[..., Any]:
    return lambda builder, left, right: builder.sext(builder.icmp_signed(relation, left, right), left.type)


def _define(function: Callable[..., Any], instruction: Callable[..., Any]) -> None:
    """Make a function of two arguments work when either is a vector."""

    @intrinsic
    def apply(_typing: Any, left: Any, right: Any) -> Any:
        lanes = left if isinstance(left, Lanes) else right

        def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
            pairs = zip(given, signature.args, strict=True)
            return instruction(builder, *(_spread(context, builder, *pair, lanes) for pair in pairs))

        return lanes(left, right), emit

    # numba wants the very same signature, annotations included, on both of these.
    overload(function)(lambda a, b: (lambda a, b: apply(a, b)) if Lanes in (type(a), type(b)) else None)


def higher(left: Any, right: Any) -> Any:
    """The larger of two, lane by lane."""
    return max(left, right)


_define(higher, _higher)
_define(operator.add, ir.IRBuilder.add)
_define(operator.sub, ir.IRBuilder.sub)
_define(operator.and_, ir.IRBuilder.and_)
_define(operator.or_, ir.IRBuilder.or_)
_define(operator.xor, ir.IRBuilder.xor)
_define(operator.lshift, ir.IRBuilder.shl)
_define(operator.eq, _compared("=="))
_define(operator.gt, _compared(">"))
