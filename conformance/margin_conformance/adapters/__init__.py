"""The ways to reach a system. Each gives the same `Reply` for the same answer."""

from .system import Refused

__all__ = ["Refused"]
