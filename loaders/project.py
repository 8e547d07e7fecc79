"""Where the dbt project lies: at the top of a checkout, or inside the installed package."""

from pathlib import Path

_ROOT = Path(__file__).resolve().parent.parent
_PACKAGED = _ROOT / "findep" / "dbt_project"

PROJECT_DIR = _PACKAGED if _PACKAGED.is_dir() else _ROOT


def ignored_clone() -> Path | None:
    """The clone of findep around the working folder, if it is not the one that is running."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        if (folder / "dbt_project.yml").is_file() and (folder / "loaders/dbt_plugin.py").is_file():
            return None if folder == _ROOT else folder
    return None
