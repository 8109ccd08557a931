"""One request, and the engine's errors and notes in Python's own terms."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

from ._encode import Encoder
from ._errors import EngineError, InputError
from ._names import engine_name, python_name
from ._pool import exchange
from ._process import Response
from ._results import Remedy


def send(command: str, encoder: Encoder, settings: Mapping[str, Any], **fields: Any) -> Response:
    """The result and its blocks. `fields` are already encoded."""
    request = {"id": 1, "command": command, "binary": True, **fields}
    request["settings"] = encoder.fields("settings", settings)
    response, blocks = exchange(json.dumps(request), encoder.blocks)
    if "error" in response:
        given = {engine_name(name): name for name, value in settings.items() if value is not None}
        raise to_exception(response["error"], given)
    return response["result"], blocks


def to_remedy(remedy: Mapping[str, Any]) -> Remedy:
    others = {python_name(name): value for name, value in remedy.get("with", {}).items()}
    fields = {python_name(name): value for name, value in remedy.items()}
    return Remedy(**{**fields, "setting": python_name(remedy["setting"]), "with_": others})


def as_keywords(remedy: Remedy) -> str:
    """As the user would type it, such as `as_="game" or as_="lcp"`."""

    def keyword(name: str, value: Any) -> str:
        return f"{name}={json.dumps(value, ensure_ascii=False) if isinstance(value, str) else value}"

    values = remedy.values if remedy.leave_out is None else [remedy.leave_out]
    choices = [keyword(remedy.setting, value) for value in values or []] or [f"{remedy.setting}=…"]
    others = [keyword(name, value) for name, value in remedy.with_.items()]
    return " or ".join(", ".join([choice, *others]) for choice in choices)


def to_sentence(wording: Sequence[Any]) -> str:
    return "".join(part if isinstance(part, str) else as_keywords(to_remedy(part)) for part in wording)


def to_exception(error: Mapping[str, Any], given: Mapping[str, str]) -> Exception:
    """`given` has the keyword that the caller wrote for each of the engine's settings."""
    if error["code"] != "bad-input":
        return EngineError(f"the engine failed: {error['message']}")
    place, reason = error["place"], to_sentence(error.get("wording", [error["reason"]]))
    remedies = [to_remedy(remedy) for remedy in error.get("remedies", [])]
    known = [remedy.setting for remedy in remedies]
    unknown = [keyword for name, keyword in given.items() if python_name(name) not in known]
    if place == "settings" and known and unknown:
        reason = f'"{unknown[0]}" is unknown: use {", ".join(known)}'
    field, comma, within = place.partition(",")
    if field == "request":
        # The rest is a place in text that the caller never saw.
        place = "problem"
    for name, keyword in given.items():
        if field in (name, f"option {name}"):
            place = field.removesuffix(name) + keyword + comma + within
    return InputError(place, reason, remedies)
