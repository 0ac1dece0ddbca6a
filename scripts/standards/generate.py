"""Regenerate src/studygate/standards/tables: python scripts/standards/generate.py [DOWNLOADS]"""

import sys
import tempfile
from pathlib import Path

from guide_tables import write_guides
from terminology_tables import write_terminology

TABLES = Path(__file__).resolve().parents[2] / "src/studygate/standards/tables"

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        downloads = Path(sys.argv[1] if len(sys.argv) > 1 else temporary)
        write_guides(downloads, TABLES / "guides")
        write_terminology(downloads, TABLES / "terminology")
