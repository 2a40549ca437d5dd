"""What the editions share, one subject a file."""
