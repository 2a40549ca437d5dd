"""A user's own files, read into the protocol's facts. No rule of an annex lives here."""
