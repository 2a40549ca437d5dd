"""A report as JUnit XML, for a CI server."""

from xml.etree import ElementTree as Xml

from ..text import printable
from . import wording
from .causes import causes_of
from .model import CaseRecord, Report
from .terminal import failure

_TAGS = {"failed": "failure", "errored": "error", "unsupported": "skipped"}


def _add(parent: Xml.Element, tag: str, text: str | None = None, **attributes: str) -> Xml.Element:
    element = Xml.SubElement(parent, tag, {k: printable(v) for k, v in attributes.items()})
    element.text = text
    return element


def _case(suite: Xml.Element, case: CaseRecord) -> None:
    element = _add(suite, "testcase", classname=f"{case.edition}.{case.clause}", name=case.id)
    if case.known_failure:
        _add(element, "skipped", failure(case), message=f"known failure: {case.cause}")
    elif case.open_point and case.status == "passed":
        _add(element, "skipped", message=f"not graded: {case.open_point} is an open point")
    elif case.status != "passed":
        _add(element, _TAGS[case.status], failure(case) if case.wrong else None, message=case.cause)


def _count(element: Xml.Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        element.set(attribute, str(len(element.findall(f".//{tag}"))))


def as_junit(report: Report) -> str:
    root = Xml.Element("testsuites", name=printable(f"marginspec: {report.system.name}"))
    for edition in report.editions:
        suite = _add(root, "testsuite", name=edition.id, timestamp=report.created_at[:19])
        facts = [
            ("verdict", edition.verdict),
            ("system", f"{report.system.name} {report.system.version}"),
            ("digest", edition.digest),
            ("seed", str(report.selection.seed)),
            *((f"reading.{r.id}", r.followed) for r in edition.readings if r.followed),
            *(("diagnosis", each.text) for each in causes_of([edition])),
        ]
        properties = _add(suite, "properties")
        for name, value in facts:
            _add(properties, "property", name=name, value=value)
        for case in report.cases:
            if case.edition == edition.id:
                _case(suite, case)

    # A server shows only test cases, so what is wrong with the run itself has to be one.
    if report.run_is_faulty:
        whole = _add(_add(root, "testsuite", name="run"), "testcase", classname="run", name="whole")
        notes = printable("\n".join(wording.reservations(report)), lines=True)
        _add(whole, "error", notes, message=wording.headline(report))
    for element in (root, *root):
        _count(element)
    del root.attrib["skipped"]  # Jenkins's schema allows it only on a testsuite
    Xml.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{Xml.tostring(root, "unicode")}\n'
