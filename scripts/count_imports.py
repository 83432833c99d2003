"""Count the forms in some files that import whole, in part, or not at all.

python scripts/count_imports.py FILE... [--gaps]
"""

import sys
from collections import Counter
from pathlib import Path

from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import ImportOptions, read_form

COLUMNS = ("whole", "part", "none", "questions", "conditions", "scores", "self-harm")


def count(path: Path, show_gaps: bool) -> Counter[str]:
    counts: Counter[str] = Counter()
    file = open_forms(path.read_bytes())
    for form in file.forms:
        reading = read_form(file, ImportOptions(id="counted", form=form))
        items = reading.converted.items.values()
        counts[reading.extent] += 1
        counts["questions"] += len(items)
        counts["conditions"] += sum(item.show_if is not None for item in items)
        counts["scores"] += len(reading.converted.scales)
        counts["self-harm"] += len(reading.self_harm)
        for gap in reading.gaps if show_gaps else ():
            print(path.name, form, gap.field, gap.kind, gap.reason, sep="\t", file=sys.stderr)
    return counts


if __name__ == "__main__":
    paths = [Path(each) for each in sys.argv[1:] if each != "--gaps"]
    rows = {path.name: count(path, "--gaps" in sys.argv) for path in paths}
    print("file", *COLUMNS, sep="\t")
    for name, counts in (rows | {"all": sum(rows.values(), Counter())}).items():
        print(name, *(counts[column] for column in COLUMNS), sep="\t")
