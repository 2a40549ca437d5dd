"""Certification within a profile, or on one agreement: what may be asked, and what then is not."""
