"""The whole debt: editions and partial downloads on small files, then published figures."""

import pytest

from tests.support.debt import bulk, owed
from tests.support.layouts import bis_api
from tests.support.running import Scratch
from tests.support.shared import shared

# The newer edition moves a loan to another creditor, one to another series, and drops the bonds.
OLDER = owed("IND", 2022, BLAT={"701": 6, "087": 4, "WLD": 10}, PROP={"004": 3, "WLD": 3})
OLDER += owed("IND", 2022, PBND={"BND": 1, "WLD": 1})
OLDER += owed("RUS", 2022, BLAT={"005": 2, "WLD": 2})
NEWER = owed("IND", 2022, BLAT={"701": 6, "005": 4, "WLD": 10}, PCBK={"004": 5, "WLD": 5})
NEWER += owed("IND", 2024, BLAT={"701": 7, "005": 2, "WLD": 9}, PCBK={"004": 8, "WLD": 8})


def creditors(scratch, year=2022):
    rows = scratch.model("public_debt_creditors", f"year = {year}")
    return {(row["country_code"], row["creditor_code"]): row["total_usd_mn"] for row in rows}


def split(loans, position):
    return [
        [loan for loan in loans if loan[position] == part]
        for part in sorted({loan[position] for loan in loans})
    ]


@pytest.mark.parametrize(
    ("position", "newer_first"),
    [(None, True), (0, True), (1, True), (2, True), (2, False)],
    ids=["whole", "by debtor", "by creditor", "by series", "by series, in order"],
)
def test_a_debtors_year_has_the_newer_edition_alone_and_whole(scratch, save, position, newer_first):
    newer = [NEWER] if position is None else split(NEWER, position)
    files = [*([OLDER] if position == 1 or position is None else split(OLDER, position)), *newer]
    scratch.load(*(save(bulk(loans)) for loans in files[:: -1 if newer_first else 1]))
    assert creditors(scratch) == {
        ("IN", "JP"): 6,
        ("IN", "DE"): 4,
        ("IN", "FR"): 5,
        ("RU", "DE"): 2,
    }


def test_one_creditor_loaded_after_its_whole_edition_changes_nothing(scratch, save):
    scratch.load(save(bulk(NEWER)))
    scratch.load(save(bulk(owed("IND", 2022, BLAT={"701": 6}))))
    assert creditors(scratch) == {("IN", "JP"): 6, ("IN", "DE"): 4, ("IN", "FR"): 5}


@pytest.mark.parametrize(
    ("loans", "reason", "share"),
    [({"730": 400}, "no total", None), ({"730": 400, "WLD": 1000}, "few creditors", 0.4)],
)
def test_a_download_of_one_creditor_is_no_concentration(scratch, save, loans, reason, share):
    claims = [("DE", "LK", 2024, "30"), ("FR", "LK", 2024, "10")]
    scratch.load(save(bis_api(claims)), save(bulk(owed("LKA", 2024, BLAT=loans))))
    (score,) = scratch.model("broad_scores")
    assert (score["broad_score"], score["top_creditor_code"]) == (0.625, "DE")
    assert (score["no_public_loans_reason"], score["lacks_a_channel"]) == (reason, True)
    assert scratch.model("public_debt_creditors", "creditor_code = 'CN'")[0]["share"] == share


def test_groups_of_debtors_are_no_debtors(scratch, save):
    groups = "EAP ECA IDA IDX LAC LDC LIC LMC LMY MIC MNA SAS SSA UMC"
    debtors = ["LKA", *groups.split()]
    loans = [loan for code in debtors for loan in owed(code, 2022, BLAT={"730": 4, "WLD": 4})]
    (landed,) = scratch.load(save(bulk(loans))).landed
    assert (creditors(scratch), landed.reading.notes) == ({("LK", "CN"): 4}, [])


def test_the_users_total_sets_the_share_and_adds_no_risk_input(scratch, save):
    own = "country,year,external_debt_usd_mn\nGreece,2022,400\n"
    scratch.load(save(bis_api([("DE", "GR", 2024, "100")])), save(own))
    (row,) = scratch.model("debt_coverage")
    assert (row["share_in_score"], row["is_narrow"]) == (0.25, True)
    assert (row["external_debt_source"], row["external_debt_year"]) == ("country_inputs", 2022)
    assert scratch.model("country_risk_inputs") == []


@pytest.fixture(scope="module")
def real():
    """A function from a query to its rows, on both editions and the years of both channels."""
    scratch = Scratch()
    names = ["longer/bis_lbs_totals_1977_2020.csv.gz", "longer/imf_pip_2001_2013.csv.gz"]
    names += ["history/bis_lbs_2005_2014.csv.gz", "real/bis_lbs.csv", "real/imf_pip.csv"]
    names += ["debt/world_bank_ids_2025_12.csv.gz", "debt/world_bank_ids_2023_12.csv.gz"]
    names += ["debt/world_bank_external_debt.csv", "debt/EWN-database-January-2025.xlsx"]
    scratch.load(*map(shared, names))
    # Only these years are asked about, and the others would take most of the time.
    for table in ("bis_lbs", "imf_pip", "world_bank_ids"):
        scratch.con.execute(f"delete from raw.{table} where period not in ('2009', '2022', '2024')")
    for model in ("public_debt_creditors", "broad_scores", "score_sensitivity"):
        scratch.model(model, "false")
    return lambda sql: scratch.con.execute(sql).fetchall()


def test_the_scores_and_shares_of_2024(real):
    assert real("""
        select country_code, round(score, 6), round(broad_score, 6), top_creditor_code,
            round(top_creditor_share, 6), round(external_debt_usd_mn, 1), external_debt_year,
            round(share_in_score, 6), round(share_named, 6)
        from broad_scores join debt_coverage using (year, country_code)
        where year = 2024 and country_code in ('EL', 'IT', 'LK', 'AO') order by 1
    """) == [
        ("AO", 0.154229, 0.378358, "CN", 0.478413, 58_733.1, 2024, 0.145486, 0.618083),
        ("EL", 0.223099, 0.223099, "DE", 0.321943, 601_380.8, 2023, 0.104250, 0.104250),
        ("IT", 0.183867, 0.183867, "FR", 0.308892, 2_556_874.0, 2023, 0.716707, 0.716707),
        ("LK", 0.155440, 0.359465, "CN", 0.516776, 56_827.5, 2024, 0.021260, 0.511744),
    ]
    assert real("""
        select round(share_in_score, 1), score_exceeds_debt from debt_coverage
        where year = 2024 and country_code = 'LR'
    """) == [(8.2, True)]


def test_the_overlap_of_2009(real):
    greece, italy = real("""
        select round(overlap_usd_mn, 1), round(v01_score, 6), round(score, 6),
            round(share_in_score, 6), round(net_share_in_score, 6)
        from debt_coverage join score_sensitivity using (year, country_code)
        where year = 2009 and variant = 'without_overlap' and country_code in ('EL', 'IT')
        order by country_code
    """)
    assert (greece[:3], italy[3:]) == ((89_392.5, 0.158801, 0.151714), (1.003613, 0.788648))


def test_africas_debt_to_china_is_what_the_one_campaign_published(real):
    africa = """AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG ER ET GA GH GM GN GQ GW KE KM LR LS MA
        MG ML MR MU MW MZ NE NG RW SD SL SN SO ST SZ TD TG TN TZ UG ZA ZM ZW"""
    assert real(f"""
        select count(distinct country_code), round(sum(total_usd_mn)),
            round(sum(bilateral_usd_mn) filter (creditor_code = 'CN'))
        from public_debt_creditors where year = 2024 and country_code in {africa.split()}
    """) == [(50, 707_933, 62_153)]


def test_with_both_editions_each_debtors_creditors_add_up_to_the_newer_total(real):
    assert real("""
        with totals as (
            select year, debtor_code as country_code, sum(debt_usd_mn) as total
            from stg_world_bank__public_debt
            where creditor_code = 'WLD' and debtor_kind = 'country' and outcome != 'superseded'
            group by all
        ),
        creditors as (
            select year, country_code, sum(total_usd_mn) as listed
            from public_debt_creditors group by all
        )
        select count(*) > 300, max(abs(listed - total)) < 1e-3
        from creditors join totals using (year, country_code)
    """) == [(True, True)]
    assert real("""
        select round(total_usd_mn, -1) from public_debt_creditors
        where (year, country_code, creditor_code) = (2022, 'PK', 'CN')
    """) == [(23_530,)]


def test_the_older_edition_gives_the_published_list_of_chinas_debtors(scratch):
    scratch.load(shared("debt/world_bank_ids_2023_12.csv.gz"))
    owing = creditors(scratch)
    published = {"PK": 26.60, "AO": 20.98, "ET": 6.82, "KE": 6.69, "NG": 4.29}
    assert {code: round(owing[code, "CN"] / 1e3, 2) for code in published} == published
