"""The published schema describes the messages that really pass."""

import json

import pytest
from jsonschema import Draft7Validator, Draft202012Validator

from margin_conformance.adapters.in_process import reference
from margin_conformance.schema import portable_schemas, protocol_schema
from margin_conformance.suite.loader import edition_ids, load_suite
from margin_reference.registry import load_edition

SCHEMA = protocol_schema()


def request(question, params):
    return {"jsonrpc": "2.0", "id": 1, "method": question, "params": params}


def validator(question, part):
    return Draft202012Validator({"$defs": SCHEMA["$defs"], **SCHEMA["questions"][question][part]})


@pytest.mark.parametrize("edition", edition_ids())
def test_each_question_and_answer_follows_it(edition):
    system = reference()
    for case in load_suite(edition).cases:
        validator(case.question, "params").validate(case.params)
        if result := system.ask(case.question, case.params).result:
            validator(case.question, "result").validate(result)


def test_it_tells_a_good_request_from_a_bad_one():
    Draft202012Validator.check_schema(SCHEMA)
    requests, case = Draft202012Validator(SCHEMA), load_suite("ema-2020").cases[0]
    assert requests.is_valid(request(case.question, case.params))
    assert not requests.is_valid(request(case.question, case.params | {"colour": "red"}))
    assert not requests.is_valid(request("transfer_deadline", case.params))


@pytest.mark.parametrize("edition", edition_ids())
def test_a_request_holds_facts_only(edition):
    for case in load_suite(edition).cases:
        text = json.dumps(case.params)
        assert "readings" not in text
        assert case.id not in text
        assert case.scenario.title not in text


def keywords(schema):
    for keyword, value in schema.items():
        yield keyword, value
        named = keyword in ("properties", "patternProperties", "$defs")
        for inner in value.values() if named else value if isinstance(value, list) else [value]:
            yield from keywords(inner) if isinstance(inner, dict) else ()


def test_the_portable_schemas_hold_only_what_two_drafts_share():
    shared = set(Draft7Validator.META_SCHEMA["properties"]) - {"format"} | {"$defs"}
    for name, schema in portable_schemas().items():
        Draft7Validator.check_schema(schema)
        Draft202012Validator.check_schema(schema)
        for keyword, value in keywords(schema):
            assert keyword in shared, name
            assert keyword != "type" or isinstance(value, str), name
            assert keyword != "$ref" or value.rpartition("/")[2] in schema["$defs"], name


def test_a_result_has_a_schema_of_its_own():
    calls = Draft7Validator(portable_schemas()["margin_call.result.json"])
    group = {"group": "repos", "net_exposure": 5, "adjusted_net_exposure": "5", "transfer": None}
    assert calls.is_valid({"groups": [group]})
    assert not calls.is_valid({"groups": [group | {"transfer": {"from": "C"}}]})


@pytest.mark.parametrize("edition", edition_ids())
def test_an_editions_own_schema_has_only_what_it_lists(edition):
    schema, contents = protocol_schema(edition), load_edition(edition).contents()
    assert schema["questions"].keys() == {"describe", *contents.questions}
    elections = schema["$defs"]["Agreement"]["properties"].keys()
    assert elections >= contents.elections.keys() and not elections & contents.lacks
    requests = Draft202012Validator(schema)
    for case in load_suite(edition).cases[::5]:
        assert requests.is_valid(request(case.question, case.params)), case.id
