"""`findep compare` says what moved since an earlier warehouse, and nothing else."""

import json

import duckdb

from tests.support.running import findep, printed_rows, query


def test_one_revised_claim_names_its_country_its_creditor_and_the_ranks(revised, sample_db):
    claim, db = json.loads((revised / "claim.json").read_text()), revised / "new.duckdb"
    old, new = (query(each, "from marts.isi_v01_scores order by rank") for each in (sample_db, db))
    first, *overtaken = printed_rows("compare", sample_db, "--db", db)
    assert first == {
        **{name: str(claim[name]) for name in ("year", "country_code", "creditor_code", "channel")},
        **{"old_score": str(old[4]["score"]), "score": str(new[0]["score"])},
        **{"old_rank": "5", "rank": "1", "score_change": str(new[0]["score"] - old[4]["score"])},
        "figures_changed": "1",
        "old_position_usd_mn": str(claim["position_usd_mn"]),
        "position_usd_mn": str(claim["position_usd_mn"] * 20),
        "data_origin": "loaded files",
    }
    assert {
        (r["country_code"], r["old_rank"], r["rank"], r["creditor_code"]) for r in overtaken
    } == {(row["country_code"], str(row["rank"]), str(row["rank"] + 1), "") for row in old[:4]}
    (figure,) = printed_rows("compare", sample_db, "--by", "creditor", "--db", db)
    assert figure.items() <= first.items()
    (broad,) = printed_rows("compare", sample_db, "--broad", "--by", "creditor", "--db", db)
    assert broad == figure

    lines = findep("compare", sample_db, "--db", db).stdout.splitlines()
    assert lines[0].startswith("1 score changed and 5 ranks moved. The change is for ")
    assert lines[1] == "A difference in the files: loaded only now, revision.csv."
    assert lines[2] == "No difference in the settings or findep itself."
    assert f"Since the last build, {lines[0]}" in (revised / "build.log").read_text()
    assert printed_rows("compare", sample_db, "--year", "2023", "--db", db) == []


def test_settings_versions_and_scores_that_came_or_went_are_named(own_db, sample_db):
    with duckdb.connect(own_db) as con:
        con.execute("""
            update marts.build_settings set value = '0.4', is_default = false
            where name = 'fire_sale_discount';
            update marts.citation set findep_version = '0.1.9';
            update marts.dependency_scores set year = 1999
            where year = 2024 and country_code = 'US';
            update marts.broad_scores set broad_score = 1 where year = 2024 and country_code = 'CN'
        """)
    said = findep("compare", own_db, "--db", sample_db).stdout
    assert "1 score came in and 1 score dropped out." in said
    assert "For 1 other broad score that moved, ask for --broad." in said
    assert "fire_sale_discount was 0.4 and is 0.5" in said
    assert "it was version 0.1.9" in said
    assert "No difference in the files." in said


def test_a_warehouse_does_not_differ_from_itself(sample_db):
    assert findep("compare", sample_db, "--db", sample_db).stdout.splitlines()[:2] == [
        "No score or rank has moved.",
        "No difference in the files, the settings or findep itself.",
    ]


def test_what_is_no_built_warehouse_is_refused(sample_db, save, tmp_path):
    duckdb.connect(tmp_path / "empty.duckdb").close()
    for old, cause in {
        tmp_path / "absent.duckdb": "There is no warehouse",
        tmp_path / "empty.duckdb": "has no scores",
        save("text"): "cannot be opened",
    }.items():
        message = findep("compare", old, "--db", sample_db, ok=False).stderr
        assert cause in message and "Name a copy" in message
    assert not (tmp_path / "absent.duckdb").exists()
