"""Gherkin to cases: the phrasebook, the loader and each edition's list of limbs."""
