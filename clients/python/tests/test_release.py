"""A script written against a release keeps working. test/release holds what each release offered."""

from __future__ import annotations

import importlib
import json
import runpy
from pathlib import Path
from typing import Any

import pytest

import equipath

RELEASES = Path(__file__).resolve().parents[3] / "test" / "release"
describe = runpy.run_path(str(RELEASES / "surface.py"))["describe"]
FILES = RELEASES.glob("stored/*/python.jsonl")
RELEASED = [json.loads(line) for file in FILES for line in file.read_text().splitlines()]


def test_every_released_name_is_still_imported_by_a_star() -> None:
    assert {item["name"] for item in RELEASED} - set(equipath.__all__) == {"enumerate"}


@pytest.mark.parametrize("released", RELEASED, ids=lambda item: item["name"])
def test_a_released_name_keeps_its_arguments_and_fields(released: dict[str, Any]) -> None:
    name = released["name"]
    today = describe(name)
    if "module" in released:
        assert getattr(importlib.import_module(released["module"]), name) is getattr(equipath, name)
        assert set(released["bases"]) <= set(today["bases"])
        assert set(released["fields"]) <= set(today["fields"])
    kept, now = released["parameters"], today["parameters"]
    by_position = [parameter for parameter in kept if parameter["kind"] == "POSITIONAL_OR_KEYWORD"]
    assert now[:len(by_position)] == by_position
    assert [parameter for parameter in kept if parameter not in now] == []
    added = [parameter for parameter in now if parameter not in kept]
    assert all(parameter["default"] or parameter["kind"].startswith("VAR") for parameter in added)
