"""Every feature, through pytest-bdd, on the reference."""

from margin_conformance.bdd.features import *  # noqa: F403
