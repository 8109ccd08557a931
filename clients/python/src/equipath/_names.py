"""Python spells the engine's `rowPayoff` as `row_payoff`, and its `lambda` as `lambda_`."""

import keyword
import re
from functools import lru_cache


@lru_cache(maxsize=1024)
def python_name(name: str) -> str:
    if keyword.iskeyword(name):
        return f"{name}_"
    return re.sub(r"(?<=[a-z])[A-Z]", lambda match: f"_{match[0].lower()}", name)


@lru_cache(maxsize=1024)
def engine_name(name: str) -> str:
    return re.sub(r"(?<=[a-z])_([a-z]|$)", lambda match: match[1].upper(), name)
