"""Compare what two warehouses export."""

import csv
import hashlib
import io

from tests.support.running import findep


def exported(db, folder):
    """Each file's contents, less the day of loading: midnight can fall between two builds."""
    findep("export", folder, "--db", db)
    files = {path.name: path.read_bytes() for path in folder.rglob("*.*")}
    checksum = hashlib.sha256(files["source_status.csv"]).hexdigest().encode()
    assert checksum in files["manifest_v0.1.json"]
    files["manifest_v0.1.json"] = files["manifest_v0.1.json"].replace(checksum, b"")
    sources = csv.DictReader(io.StringIO(files["source_status.csv"].decode()))
    files["source_status.csv"] = [{**row, "last_loaded_on": None} for row in sources]
    return files


def differing(one, other):
    assert len(one) > 50
    return sorted(name for name in one | other if one.get(name) != other.get(name))
