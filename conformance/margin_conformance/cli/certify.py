"""`marginspec certify`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import CannotRun
from .book_options import Confirm
from .options import file, several
from .selection_options import AgreementFile, Editions, Fresh, ProfileFile, Seed, bank_terms, drawn
from .system_options import Adapter, ClientCert, ClientKey, Headers, Python, Timeout, Url

if TYPE_CHECKING:
    from ..reports.model import Report


def certify(
    adapter: Adapter = None,
    url: Url = None,
    headers: Headers = None,
    client_cert: ClientCert = None,
    client_key: ClientKey = None,
    python: Python = None,
    answers: Annotated[
        Path | None, file("--answers", "Grade the answers to an export, or a workbook.")
    ] = None,
    questions: Annotated[
        Path | None, file("--questions", "The export that was answered, as you kept it.")
    ] = None,
    timeout: Timeout = 10.0,
    jobs: Annotated[
        int,
        typer.Option("--jobs", metavar="N", min=1, max=64, help="Ask this many questions at once."),
    ] = 1,
    editions: Editions = None,
    profile: ProfileFile = None,
    agreement: AgreementFile = None,
    confirm: Confirm = None,
    clauses: Annotated[list[str] | None, several("--clause", "N", "Only this clause.")] = None,
    cases: Annotated[list[str] | None, several("--case", "ID", "Only this case.")] = None,
    features: Annotated[
        list[str] | None, several("--feature", "FILE", "Run this file in place of the suite.")
    ] = None,
    readings: Annotated[
        list[str] | None, several("--reading", "ID=OPTION", "Demand this option of a reading.")
    ] = None,
    fresh: Fresh = None,
    seed: Seed = None,
    known_failures: Annotated[
        Path | None, file("--known-failures", "Ids that do not fail the exit status.")
    ] = None,
    json: Annotated[Path | None, file("--json", "Write the report as JSON.")] = None,
    junit: Annotated[Path | None, file("--junit", "Write it as JUnit XML.")] = None,
    html: Annotated[Path | None, file("--html", "Write the certificate.")] = None,
    details: Annotated[
        bool, typer.Option("--details", help="Show each failure in full, not only each cause.")
    ] = False,
) -> None:
    """Run the suite on a system, or on the reference if none is named.

    Exit status: 0 all passed, 1 some failed or errored, 2 could not run, 3 some unsupported.
    """
    from ..adapters.connect import connect
    from ..files import check_distinct, check_writable

    for path in filter(None, (json, junit, html)):
        check_writable(path)
    check_distinct(
        json,
        junit,
        html,
        answers,
        questions,
        known_failures,
        profile,
        agreement,
        *map(Path, set(features or [])),
    )
    if questions and not answers:
        raise CannotRun("--questions needs --answers")
    demanded, kept, workbook = {}, None, None
    if readings:
        from ..reference_system import parse_readings

        demanded = parse_readings(readings)
    terms = bank_terms(profile, agreement, editions, demanded, confirm)
    if answers is None:
        system = connect(
            adapter=adapter,
            url=url,
            headers=headers or (),
            python=python,
            timeout=timeout,
            readings=terms["readings"],
            client_cert=client_cert,
            client_key=client_key,
        )
    elif adapter or url or python or headers or client_cert or client_key:
        raise CannotRun("name one system: --answers goes with no other")
    elif answers.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".ods"):
        from ..workbook.reading import KeyedWorkbook

        system = workbook = KeyedWorkbook(answers, questions)
    else:
        from ..certification.exchange import open_answers, read_questions

        system = open_answers(answers, seed, fresh)
        kept = read_questions(questions, system) if questions else None

    with system:
        # Imported only now, so that a child process starts up meanwhile.
        from ..certification import run
        from ..certification.known_failures import mark_known, read_known_failures
        from ..certification.repeating import naming_the_system
        from ..reports.model import Selection
        from ..reports.progress import progress

        listed = read_known_failures(known_failures) if known_failures else None
        on_trust = answers is not None and questions is None and None in (seed, fresh)
        seed, fresh = drawn(seed, fresh)
        selection = Selection(
            **terms,
            clauses=clauses or [],
            cases=cases or [],
            features=features or [],
            seed=seed,
            fresh=fresh,
            seed_on_trust=on_trust,
        )
        selection = workbook.selection(selection) if workbook else selection
        system_args = naming_the_system(
            adapter,
            url,
            headers or [],
            python,
            answers,
            timeout,
            client_cert=client_cert,
            client_key=client_key,
            questions=questions,
            profile=profile,
            agreement=agreement,
        )
        system_args += [word for check in confirm or () for word in ("--confirm", check)]
        with progress() as show:
            report = run.certify(
                system,
                selection,
                system_args=system_args,
                progress=show,
                jobs=jobs,
                kept=kept,
                draw_ahead=True,
            )
    if listed is not None:
        report.known_failures = mark_known(report.cases, listed)
    _publish(report, json, junit, html, details)
    raise typer.Exit(run.exit_status(report))


def _publish(
    report: "Report", json: Path | None, junit: Path | None, html: Path | None, details: bool
) -> None:
    from ..files import write_atomically
    from ..reports.terminal import as_text

    try:
        if json:
            write_atomically(json, report.to_json())
        if junit:
            from ..reports.junit import as_junit

            write_atomically(junit, as_junit(report))
        if html:
            from ..reports.html import as_html

            write_atomically(html, as_html(report, details=details))
    finally:
        print(as_text(report, details=details))
