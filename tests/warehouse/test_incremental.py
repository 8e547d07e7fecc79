"""A build runs only what changed, and gives what a build from nothing would."""

import os
import random
import shutil
import subprocess
import time

import duckdb
import pytest

from findep.warehouse import fingerprints
from findep.warehouse.building import selectors
from findep.warehouse.steps import Step
from loaders.landing.sample import write_sample
from tests.support import layouts
from tests.support.exports import differing, exported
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
    "drop table marts.non_eu_scores",
]


class Analyst:
    """Does things to one warehouse, and remembers which files and variables should count."""

    def __init__(self, seed, folder, revised, project, save):
        self.random = random.Random(seed)
        self.folder, self.project, self.save = folder, project, save
        self.db = shutil.copy(revised / "new.duckdb", folder / "warehouse.duckdb")
        # The sources in the reverse of their order, which must make no difference.
        sample = sorted(write_sample(folder), key=lambda f: f.stem.rstrip("_2"), reverse=True)
        self.files = [*sample, revised / "revision.csv"]
        self.variables = VARIABLES[seed % len(VARIABLES)] if seed else "{}"
        self.unused = self.random.sample(REVISIONS, len(REVISIONS))

    def load(self):
        self.files.append(self.save(self.unused.pop()))
        findep("load", self.files[-1], "--db", self.db)

    def undo(self):
        findep("undo", "--db", self.db)
        self.files.pop()

    def kill_a_build(self):
        command = [BIN / "findep", "build", self.save(self.unused.pop()), "--db", self.db]
        with subprocess.Popen(command, env=ENV) as build:
            while not list(self.folder.glob(".findep/*draft*/*.wal")):
                assert build.poll() is None
                time.sleep(0.02)
            time.sleep(self.random.uniform(0, 3))
            build.kill()

    def run_dbt(self):
        """On a part of the project, so that tables disagree."""
        part = ["--select", "int_network_settings+2", "int_scenario_settings+2"]
        part += ["--indirect-selection", "empty", "--resource-type", "model"]
        flags = ["--project-dir", self.project, "--profiles-dir", self.project]
        flags += ["--target-path", self.folder / "target", "--log-path", self.folder]
        shutil.copytree(self.project / "target", self.folder / "target")
        run(BIN / "dbt", "build", *part, *flags, cwd=self.folder)

    def edit_by_hand(self):
        with duckdb.connect(self.db) as con:
            con.execute(self.random.choice(EDITS))

    def build(self, db, *files):
        return findep("build", *files, "--vars", self.variables, "--db", db).stdout


@pytest.mark.parametrize("seed", SEEDS)
def test_any_history_exports_what_a_build_from_nothing_does(
    seed, tmp_path, revised, bare_build, save
):
    analyst = Analyst(seed, tmp_path, revised, bare_build, save)
    analyst.build(analyst.db)
    steps = ["load", "load", "load", "kill_a_build", "run_dbt", "edit_by_hand"]
    analyst.random.shuffle(steps)
    steps.insert(analyst.random.randint(steps.index("load") + 1, len(steps)), "undo")
    for step in steps:
        getattr(analyst, step)()
    assert "Built all" not in analyst.build(analyst.db)
    fresh = tmp_path / "fresh" / "warehouse.duckdb"
    analyst.build(fresh, *analyst.files)
    with duckdb.connect(fresh) as con:  # As if midnight had passed.
        con.execute("update marts.source_status set last_loaded_on = last_loaded_on + 1")
    exports = (exported(db, db.parent / "exports") for db in (analyst.db, fresh))
    assert differing(*exports) == [], steps

    before = analyst.db.read_bytes()
    assert "up to date" in analyst.build(analyst.db)
    assert analyst.db.read_bytes() == before


@pytest.mark.parametrize(
    "statement",
    [
        "update seeds.country_list set is_eu27 = not is_eu27 where country_code in ('DE', 'NO')",
        "create or replace table seeds.country_list as from seeds.country_list order by name desc",
        "alter table seeds.country_list rename name to title",
        "comment on column seeds.country_list.name is 'Another meaning'",
        "drop table seeds.country_list",
    ],
)
def test_any_change_to_a_table_shows_in_its_fingerprint(statement, scratch):
    names = ["country_list", "area_codes"]
    steps = [Step(name, "seed", "seeds", f'"seeds"."{name}"', False) for name in names]
    before = fingerprints.of_steps(scratch.con, steps)
    scratch.con.execute(statement)
    assert selectors(before, fingerprints.of_steps(scratch.con, steps)) == ["country_list+"]


def test_a_source_outside_the_warehouse_is_always_taken_to_have_changed(scratch):
    parts = fingerprints.of_steps(scratch.con, [Step("own.file", "source", None, None, False)])
    assert selectors(parts, parts) == ["source:own.file+"]
