"""The model of a question, with the elections and facts that an outside edition adds."""

import operator
from copy import copy
from functools import cache, reduce
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import create_model

from .values import Facts

Model = TypeVar("Model", bound=Facts)
#: Each is a subclass of a part of a question, such as `Agreement`, with further fields.
Extensions = tuple[type[Facts], ...]


def extended_part(extension: type[Facts]) -> type[Facts]:
    return next(each for each in extension.__mro__ if each.__module__.startswith(f"{__package__}."))


def _replaced(annotation: Any, extensions: Extensions) -> Any:
    if isinstance(annotation, type) and issubclass(annotation, Facts):
        return extended(annotation, extensions)
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return Annotated[_replaced(arguments[0], extensions), *arguments[1:]]
    if origin in (Union, UnionType):
        return reduce(operator.or_, (_replaced(each, extensions) for each in arguments))
    if origin in (list, dict):
        return origin[tuple(_replaced(each, extensions) for each in arguments)]
    return annotation


@cache
def _extended(model: type[Facts], extensions: Extensions) -> type[Facts]:
    own = [each for each in extensions if issubclass(model, extended_part(each))]
    fields: dict[str, Any] = {
        name: (replaced, copy(field))
        for name, field in model.model_fields.items()
        if (replaced := _replaced(field.annotation, extensions)) != field.annotation
    }
    if not own and not fields:
        return model
    candidates = [*own, model]
    # A class is left out where another of them already derives from it.
    bases = [c for c in candidates if not any(c is not o and issubclass(o, c) for o in candidates)]
    return create_model(model.__name__, __base__=tuple(bases), __doc__=model.__doc__, **fields)


def extended(model: type[Model], extensions: Extensions) -> type[Model]:
    """The model with each extension in place of the part that it extends, at any depth."""
    found: Any = _extended(model, extensions) if extensions else model
    return found  # type: ignore[no-any-return]
