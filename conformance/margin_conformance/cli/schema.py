"""`marginspec schema`"""


def schema() -> None:
    """Print the adapter protocol's JSON Schema."""
    import json

    from ..schema import protocol_schema

    print(json.dumps(protocol_schema(), indent=2))
