"""`marginspec schema`"""

from typing import Annotated

import typer


def schema(
    report: Annotated[bool, typer.Option("--report", help="That of the JSON report.")] = False,
) -> None:
    """Print the adapter protocol's JSON Schema."""
    import json

    from ..reports.model import Report
    from ..schema import protocol_schema

    print(json.dumps(Report.model_json_schema() if report else protocol_schema(), indent=2))
