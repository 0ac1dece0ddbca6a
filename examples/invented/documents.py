"""Stand-ins for the annotated CRF and the reviewer's guides: valid PDFs of a few lines a page."""

from invented.table import STUDY, fact_rows


def annotated_crf() -> bytes:
    pages: dict[int, list[str]] = {}
    for dataset in fact_rows("datasets"):
        if dataset["page"]:
            pages.setdefault(int(dataset["page"]), []).append(dataset["name"])
    return _pdf([f"{STUDY} annotated CRF", ", ".join(pages[page])] for page in sorted(pages))


def reviewers_guide(encoding: str) -> bytes:
    lines = [f"{STUDY} reviewer's guide", "This study is invented."]
    return _pdf([[*lines, f"The datasets are SAS XPORT v5 files, encoded in {encoding.upper()}."]])


def _pdf(pages) -> bytes:
    """Objects 1 to 3 are the catalog, the page tree and the font; each page adds two."""
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ]
    kids = []
    for lines in pages:
        text = "BT /F1 14 Tf 72 790 Td 24 TL " + " ".join(f"({line}) '" for line in lines) + " ET"
        objects.append(f"<< /Length {len(text)} >>\nstream\n{text}\nendstream")
        objects.append(
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] "
            f"/Resources << /Font << /F1 3 0 R >> >> /Contents {len(objects)} 0 R >>"
        )
        kids.append(f"{len(objects)} 0 R")
    objects[1] = f"<< /Type /Pages /Kids [{' '.join(kids)}] /Count {len(kids)} >>"

    body, index = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        index += f"{len(body):010d} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    size = len(objects) + 1
    trailer = f"trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{len(body)}\n%%EOF\n"
    return f"{body}xref\n0 {size}\n{index}{trailer}".encode("ascii")
