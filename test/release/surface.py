"""Prints the public names of the `equipath` on the path. Recording a release and testing today's share it."""

from __future__ import annotations

import inspect
import json
from typing import Any

import equipath


def parameters_of(function: Any) -> list[dict[str, Any]]:
    return [
        {"name": p.name, "kind": p.kind.name, "default": None if p.default is p.empty else repr(p.default)}
        for p in inspect.signature(function).parameters.values()
    ]


def describe(name: str) -> dict[str, Any]:
    value = getattr(equipath, name)
    if not inspect.isclass(value):
        return {"name": name, "parameters": parameters_of(value)}
    return {
        "name": name,
        # A pickle finds its class by this.
        "module": value.__module__,
        "bases": [base.__name__ for base in value.__mro__[1:-1]],
        "fields": [field for base in value.__mro__ for field in vars(base).get("__annotations__", {})],
        "parameters": parameters_of(value.__init__),
    }


if __name__ == "__main__":
    for public in [*equipath.__all__, "enumerate"]:
        print(json.dumps(describe(public), separators=(",", ":")))
