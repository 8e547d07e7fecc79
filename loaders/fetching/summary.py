"""The last lines of a fetch: what came, what did not, and what that costs the results."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path

from loaders.fetching.download import Download


def summary(downloads: Sequence[Download], refused: Collection[Path]) -> list[str]:
    """`refused` are the files that came and could not be loaded."""
    by_source = defaultdict(list)
    for download in downloads:
        by_source[download.request.source].append(download)
    came, losses = [], []
    for source, its in by_source.items():
        files = [file for download in its for file in download.files]
        lacking = f"Unless it was loaded before, the results lack {its[0].request.fills}."
        if not files:
            losses.append(f"{source} did not come. {lacking}")
        elif all(file in refused for file in files):
            losses.append(f"{source} came, but could not be loaded. {lacking}")
        else:
            came.append(f"{source} (in bulk)" if any(one.is_bulk for one in its) else source)
            if any(file in refused for file in files) or not all(one.files for one in its):
                losses.append(
                    f"Only a part of {source} is loaded, so there may be gaps in "
                    f"{its[0].request.fills}."
                )
            if any(one.lacks_amounts for one in its):
                losses.append(
                    f"{source} brought no amounts, only ratios, so the results get no capital or "
                    "assets from it."
                )
    if not came:
        return ["Nothing was loaded, so the results stay as they were."]
    return [f"Fetched {len(came)} of {len(by_source)}: {', '.join(came)}.", *losses]
