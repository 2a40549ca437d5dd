"""What the reference makes of a user's own book, and the forms in which that is shown."""
