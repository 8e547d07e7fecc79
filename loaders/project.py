"""Where the dbt project lies: at the top of a checkout, or inside the installed package."""

from pathlib import Path

_ROOT = Path(__file__).resolve().parent.parent
_PACKAGED = _ROOT / "findep" / "dbt_project"

PROJECT_DIR = _PACKAGED if _PACKAGED.is_dir() else _ROOT
