"""The features as pytest-bdd tests, for this project's own run and for a vendor's."""
