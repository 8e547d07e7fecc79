"""A build runs only what changed, and gives what a build from nothing would."""

import os
import random
import subprocess
import time

import duckdb
import pytest
from findep.warehouse.planning import EVERYTHING, selectors

from findep.warehouse import fingerprints
from findep.warehouse.fingerprints import Part
from loaders.landing.sample import write_sample
from tests.support import layouts
from tests.support.running import BIN, ENV, findep, run

SEEDS = range(int(os.environ.get("FINDEP_TEST_SEEDS", "1")))

VARIABLES = [
    "{key_borrower_quota: 0.4, fire_sale_discount: 0.3}",
    "{fill_missing_pairs: true, network_periods: [2023-Q4, latest]}",
    "{max_input_age_years: 0, home_loss_share: 0.2, failed_countries: [IT]}",
    "{key_borrower_weight_by_probability: true, rating_curve_slope: 0.1}",
    "{default_loss_given_default: 0.45, key_borrower_quota_basis: tier1, max_channel_ratio: 99}",
]
REVISIONS = [
    "country,crisis_probability,tier1_usd_mn\nIT,0.31,\nFR,0.07,91000\n",
    layouts.bis_api([("DE", "AT", 2024, "1234.5"), ("US", "LV", 2023, "77")]),
    "COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,DATAFLOW\n"
    "ITA,NGDPD,A,2024,2.2e12,IMF.RES:WEO\n",
    "lender,borrower,period,cross_border_claims_usd_mn\nDE,IT,2024-Q4,4321\n",
]
EDITS = [
    "update intermediate.int_pivot_intensities set intensity = intensity * (1 + rowid % 3)",
    "delete from marts.creditor_shares where creditor_code = 'US'",
    "drop table marts.countries",
]


class Analyst:
    """Does things to one warehouse, and remembers which files and variables should count."""

    def __init__(self, seed, folder, project, save):
        self.random, self.folder, self.project, self.save = (
            random.Random(seed),
            folder,
            project,
            save,
        )
        self.db = folder / "warehouse.duckdb"
        self.files, self.variables = write_sample(folder), "{}"
        self.unused = self.random.sample(REVISIONS, len(REVISIONS))
        self.references = {}
        findep("load", *self.files, "--db", self.db)

    def load(self):
        self.files.append(self.save(self.unused.pop()))
        findep("load", self.files[-1], "--db", self.db)

    def undo(self):
        findep("undo", "--db", self.db)
        self.files.pop()

    def change_variables(self):
        self.variables = self.random.choice(VARIABLES)

    def kill_a_build(self):
        command = [BIN / "findep", "build", self.save(self.unused.pop()), "--db", self.db]
        with subprocess.Popen(command, env=ENV) as build:
            while not list(self.folder.glob(".findep/*draft*/*.wal")):
                assert build.poll() is None
                time.sleep(0.02)
            time.sleep(self.random.uniform(0, 3))
            build.kill()

    def run_dbt(self):
        """With other variables, on a part of the project, so that tables disagree."""
        part = ["--select", "int_network_settings+2", "int_scenario_settings+2"]
        part += ["--indirect-selection", "empty", "--resource-type", "model"]
        flags = ["--target-path", self.folder / "target"]
        variables = self.random.choice(VARIABLES[:2])
        env = ENV | {"FINDEP_DB": str(self.db), "DBT_LOG_PATH": str(self.folder)}
        run(BIN / "dbt", "build", *part, *flags, "--vars", variables, cwd=self.project, env=env)

    def edit_by_hand(self):
        with duckdb.connect(self.db) as con:
            con.execute(self.random.choice(EDITS))

    def exports(self, db, *files):
        findep("build", *files, "--vars", self.variables, "--db", db)
        out = db.parent / "exports"
        findep("export", out, "--db", db)
        return {path.name: path.read_bytes() for path in out.rglob("*") if path.is_file()}

    def exports_from_nothing(self):
        key = (*self.files, self.variables)
        if key not in self.references:
            fresh = self.folder / f"fresh{len(self.references)}" / "warehouse.duckdb"
            self.references[key] = self.exports(fresh, *self.files)
        return self.references[key]


@pytest.mark.parametrize("seed", SEEDS)
def test_any_history_exports_what_a_build_from_nothing_does(seed, tmp_path, bare_build, save):
    analyst = Analyst(seed, tmp_path, bare_build, save)
    analyst.references[(*analyst.files, "{}")] = analyst.exports(analyst.db)
    steps = ["load", "undo", "change_variables", "kill_a_build", "run_dbt", "edit_by_hand"]
    analyst.random.shuffle(steps)
    for step in steps:
        getattr(analyst, step)()
        found, expected = analyst.exports(analyst.db), analyst.exports_from_nothing()
        assert [name for name in expected if found[name] != expected[name]] == [], (steps, step)

    before = analyst.db.read_bytes()
    again = findep("build", "--vars", analyst.variables, "--db", analyst.db)
    assert "up to date" in again.stdout
    assert analyst.db.read_bytes() == before


@pytest.mark.parametrize(
    ("changed", "reached", "spared"),
    [
        (Part("variable", "key_borrower_quota"), "int_network_settings+", "int_scenario_settings+"),
        (Part("variable", "max_channel_ratio"), "channels_have_plausible_magnitudes+", "fqn:*"),
        (Part("source", "raw.imf_weo"), "source:raw.imf_weo+", "source:raw.origin+"),
        (Part("source", "raw.imf_weo"), "int_cells+", "fqn:*"),
        (Part("seed", "scenarios"), "scenarios+", "int_cells+"),
        (Part("table", "marts.countries"), "countries+", "fqn:*"),
    ],
)
def test_a_change_selects_what_it_can_reach(changed, reached, spared):
    assert reached in selectors([changed])
    assert spared not in selectors([changed])


def test_another_release_builds_everything():
    assert selectors([Part("seed", "scenarios"), Part("release", "findep")]) == EVERYTHING


@pytest.mark.parametrize(
    "statement",
    [
        "update seeds.country_list set is_eu27 = not is_eu27 where country_code in ('DE', 'NO')",
        "create or replace table seeds.country_list as from seeds.country_list order by name desc",
        "alter table seeds.country_list rename name to title",
        "comment on column seeds.country_list.name is 'Another meaning'",
    ],
)
def test_any_change_to_a_table_shows_in_its_fingerprint(statement, scratch):
    before = fingerprints.of_results(scratch.con)
    scratch.con.execute(statement)
    after = fingerprints.of_results(scratch.con)
    assert [part.name for part in before if before[part] != after[part]] == ["seeds.country_list"]
