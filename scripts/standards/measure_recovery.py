"""Flatten the exact release, split it again, and count the errors.

python scripts/standards/measure_recovery.py DOWNLOADS
"""

import sys
from collections import Counter
from pathlib import Path

from recovery import Splitter, flatten
from terminology_tables import exact_entries, exact_release

if __name__ == "__main__":
    release = exact_release(Path(sys.argv[1]))
    exact = exact_entries(release)
    hints = {
        "no term known": {},
        "every tenth term unknown": {
            code: [entry for place, entry in enumerate(entries) if place % 10 != 5]
            for code, entries in exact.items()
        },
    }
    for title, known in hints.items():
        splitter, counts = Splitter(known), Counter[str]()
        for code, entries in exact.items():
            found, doubtful = splitter.split(code, flatten(entries))
            true, values = {e.value for e in entries}, {e.value for e in found}
            counts["terms"] += len(true)
            counts["recovered"] += len(true & values)
            kind = "extensible" if release[code]["extensible"] == "true" else "non-extensible"
            counts[f"refused, {kind}"] += len(true - values - doubtful)
            counts["certain"] += sum(e.certain for e in found)
            counts["certain but wrong"] += len(
                {e[:2] for e in found if e.certain} - {e[:2] for e in entries}
            )
            counts["doubts"] += len(doubtful)
        print(f"{title}: {dict(counts)}")
