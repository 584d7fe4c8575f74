"""A short run of benchmarks/fuzz.py."""

import fuzz
import pytest


@pytest.mark.parametrize("parser", fuzz.PARSERS, ids=lambda parser: parser.__name__)
def test_any_input_ends_in_a_result_or_an_input_error(parser):
    rounds = 60 if parser in (fuzz.outlines, fuzz.workbooks, fuzz.open_documents) else 400
    assert {fuzz.is_accepted(parser, seed) for seed in range(rounds)} == {True, False}
