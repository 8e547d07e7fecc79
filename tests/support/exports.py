"""Compare what two warehouses export."""

import hashlib
import re

from tests.support.running import findep


def exported(db, folder):
    """Each file's bytes, less the day of loading: midnight can fall between two builds."""
    findep("export", folder, "--db", db)
    files = {path.name: path.read_bytes() for path in folder.rglob("*.*")}
    checksum = hashlib.sha256(files["source_status.csv"]).hexdigest().encode()
    assert checksum in files["manifest_v0.1.json"]
    files["manifest_v0.1.json"] = files["manifest_v0.1.json"].replace(checksum, b"")
    files["source_status.csv"] = re.sub(rb",\d{4}-\d\d-\d\d,", b",,", files["source_status.csv"])
    return files


def differing(one, other):
    assert len(one) > 50
    return sorted(name for name in one | other if one.get(name) != other.get(name))
