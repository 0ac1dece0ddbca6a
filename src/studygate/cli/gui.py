"""`studygate gui`."""

from pathlib import Path
from typing import Annotated

import typer

from studygate.model.errors import UsageError
from studygate.model.text import Language

app = typer.Typer(add_completion=False)

_LANGUAGES: dict[str | None, Language | None] = {None: None, "en": "en", "zh": "zh"}


@app.command()
def gui(
    folder: Annotated[
        Path | None, typer.Argument(help="The folder to start with.", show_default=False)
    ] = None,
    lang: Annotated[
        str | None, typer.Option(metavar="en|zh", help="The system's language unless given.")
    ] = None,
) -> None:
    """Open a window: choose a folder, press one button, open the report."""
    from studygate.gui.start import open_window

    if lang not in _LANGUAGES:
        raise UsageError(f'--lang: "{lang}" is not a language of studygate. Give en or zh.')
    open_window(str(folder or ""), _LANGUAGES[lang])
