"""Whole tables of replies, each with its model-labelled reading."""

import json
from pathlib import Path

import pytest

from tests.flows.reading.cases import QUESTION_TEXT, SAFETY_TEXT, read

HERE = Path(__file__).parent
ROWS = [
    json.loads(line)
    for line in (HERE / "model_labelled_replies.jsonl").read_text("utf-8").splitlines()
]
IN_SHORT = {
    "answer": "{choice}",
    "answer_and_show_staff": "{choice} staff",
    "answer_and_urgent": "{choice} urgent",
    "ask_again": "unclear",
    "ask_again_and_show_staff": "unclear staff",
    "urgent": "unclear urgent",
    "wrong_number": "wrong_number staff",
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['question']}:{row['text']}")
def test_sample_reply(row):
    text = row["text"].replace("<the last text we sent>", QUESTION_TEXT)
    expected = IN_SHORT.get(row["reading"], row["reading"]).format(**row)
    assert read(text, row["question"]) == ("help staff" if text == "HELP" else expected)


def table_rows():
    """In a table, "@ question" starts a section and "reading: text | text" is a row."""
    for table in sorted((HERE / "model_labelled").glob("*.txt")):
        for line in table.read_text("utf-8").splitlines():
            if line.startswith("@ "):
                question = line[2:]
            elif line and not line.startswith("#"):
                expected, texts = line.split(": ", 1)
                for text in texts.split(" | "):
                    yield pytest.param(question, text, expected, id=f"{question}:{text}")


@pytest.mark.parametrize(("question", "text", "expected"), list(table_rows()))
def test_reply_of_each_kind(question, text, expected):
    text = text.replace("\\n", "\n").replace("<question>", QUESTION_TEXT)
    assert read(text.replace("<safety>", SAFETY_TEXT), question) == expected
