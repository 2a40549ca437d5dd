"""The agreement, the facts and the answers. Also the source of the JSON Schema."""
