import re

import pytest
from support import CLIENT

MANUAL = CLIENT.parents[1] / "docs" / "python.md"


@pytest.mark.parametrize("page", [MANUAL, CLIENT / "README.md"], ids=lambda page: page.name)
def test_the_examples_run_and_print_what_their_comments_say(page, capsys):
    examples = re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)
    assert examples
    names = {}
    for code in examples:
        exec(code, names)
        printed = capsys.readouterr().out.splitlines()
        assert printed
        for shown in re.findall(r"^print\(.*\)  # (.*)", code, re.M):
            assert shown in printed
