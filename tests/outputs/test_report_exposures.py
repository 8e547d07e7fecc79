"""Exposures in the report: each sentence of the real data's briefings against its table."""

import re
from collections import defaultdict

import pytest

from findep.answers import contagion, record
from findep.answers.channels import CHANNELS
from findep.answers.phrases import country_names, percent, the, usd
from findep.answers.report_tables import exposures
from findep.warehouse import opening
from loaders.sql import named_rows
from tests.outputs.browser import cells, download, opened, visit


@pytest.fixture(scope="module")
def con(history_db):
    with opening.reading(history_db) as reading:
        yield reading


@pytest.fixture(scope="module")
def tables(con):
    return exposures.tables(con, range(2000, 2030))


def name(code):
    return the(country_names()[code])


def by_period(rows):
    groups = defaultdict(list)
    for row in rows:
        groups[row["country_code"], row["period"]].append(row)
    return groups


def test_exposures_say_what_explain_says(con, tables):
    for code, year in [("FI", 2024), ("FI", 2007), ("IN", 2019), ("EL", 2012), ("MH", 2025)]:
        told, warnings = contagion.reaches(con, code, year, partners=None), []
        for channel in told["channels"]:
            kind, key = channel["channel"], (code, channel["period"])
            (row,), partners = (by_period(tables[t])[key] for t in (kind, f"{kind}_partners"))
            assert list(row["warnings"]) == channel["warnings"]
            shared = row.keys() & channel.keys() - {"warnings"}
            assert shared > {"exposure_usd_mn", "indicator", "risk_coverage"}
            assert {c: row[c] for c in shared} == {c: channel[c] for c in shared}
            largest = max(p["exposure_usd_mn"] for p in channel["partners"])
            assert [(p["partner_code"], p["at_risk_usd_mn"]) for p in partners] == [
                (p["partner_code"], p["at_risk_usd_mn"])
                for i, p in enumerate(channel["partners"])
                if i < exposures.PARTNERS or p["exposure_usd_mn"] == largest
            ]
            warnings += row["warnings"]
        assert list(dict.fromkeys(warnings)) == told["warnings"] != []


def shown(con, tables, channel):
    """Each briefing's row, with its table of partners and all of its pairs in the mart."""
    listed = by_period(tables[f"{channel.name}_partners"])
    pairs = by_period(
        named_rows(
            con,
            f"""from ({contagion.pairs_of(channel)})
            where period in {[*{period for _, period in listed}]}
            order by exposure_usd_mn desc, partner_code""",
        )
    )
    for row in tables[channel.name]:
        if (key := (row["country_code"], row["period"])) in listed:
            yield row, listed[key], pairs[key]


def saying(row, words):
    return next((text for text in row["warnings"] if words in text), None)


@pytest.mark.parametrize("channel", CHANNELS, ids=lambda channel: channel.name)
def test_every_briefing_names_the_partners_and_figures_of_its_tables(channel, con, tables):
    sides = "creditor_code as country_code, country_code as partner_code"
    if channel.name == "upstream":
        sides = "country_code, creditor_code as partner_code"
    gaps = by_period(
        named_rows(
            con,
            f"""select {sides}, period, nearest_period, nearest_usd_mn
            from marts.missing_pairs join marts.countries using (country_code)
            where dataset = 'consolidated' and {channel.table != "trade_exposure"}
                and ({channel.name != "emerging_markets"} or economy_group = 'emerging')
            order by nearest_usd_mn desc, partner_code""",
        )
    )
    warned = 0
    for row, table, pairs in shown(con, tables, channel):
        total = sum(pair["exposure_usd_mn"] for pair in pairs)
        assert row["exposure_usd_mn"] == pytest.approx(total)
        assert row["top_partner_code"] == table[0]["partner_code"]
        if weighted := sum(pair["at_risk_usd_mn"] or 0 for pair in pairs):
            part = 100 * table[0]["at_risk_usd_mn"] / weighted
            assert row["top_partner_percent"] == pytest.approx(part, abs=0.5001)

        lacking = [pair for pair in pairs if pair["at_risk_usd_mn"] is None]
        left_out = sum(pair["exposure_usd_mn"] for pair in lacking) / total
        text = saying(row, "The indicator covers")
        assert bool(text) == (left_out >= 0.05 and weighted > 0), row
        if text:
            first = lacking[0]
            assert (
                f"{percent(row['risk_coverage'])} of {channel.subject} in {row['period']}" in text
            )
            assert f"out {name(first['partner_code'])} ({usd(first['exposure_usd_mn'])})" in text
            assert text.weight == pytest.approx(left_out)
            warned += 1

        counted = {pair["partner_code"] for pair in pairs}
        gap = gaps[row["country_code"], row["period"]]
        missing = [pair for pair in gap if pair["partner_code"] not in counted]
        absent = sum(pair["nearest_usd_mn"] for pair in missing)
        text = saying(row, "not published")
        assert bool(text) == (absent >= 0.05 * row.get("on_balance_usd_mn", total)), row
        if text:
            first = missing[0]
            amount = f"{usd(first['nearest_usd_mn'])} in {first['nearest_period']}"
            assert f"published for {name(first['partner_code'])} ({amount})" in text
            assert text.endswith(f" {len(missing) - 2} more.") == (len(missing) > 2)
            assert text.weight == pytest.approx(absent / (absent + total))
            warned += 1
        assert not re.search(r"\d mn|(?<!the )United (Kingdom|States)", " ".join(row["warnings"]))
    assert warned


def test_every_record_says_the_figures_of_its_chart_and_of_the_claims(con):
    claims = {
        (row["period"], row["lender_code"], row["borrower_code"]): row["claims_usd_mn"]
        for row in named_rows(con, "from intermediate.int_bank_claims")
    }
    steps = 0
    for row in record.year_ends(con):
        assert usd(row["claims_usd_mn"]) in row["funding"]
        opening_words = row["split"] or row["funding"]
        assert row["period"] in opening_words and name(row["country_code"]) in opening_words
        if fall := row["funding_at_risk_usd_mn"]:
            assert f"{percent(-row['growth_p05'])} or more" in row["funding"]
            assert f"would be {usd(fall)}" in row["funding"]
        if not row["split"]:
            continue
        text = row["split"].replace("\N{MINUS SIGN}", "-").replace("fell ", "rose -")
        numbers = re.findall(r"rose (-?[\d,.]+)%|([-+][\d,.]+) (?:points|were)", text)
        said = [float("".join(each).replace(",", "")) / 100 for each in numbers]
        parts = [row[part] for part in ("growth", "common_part", "lender_part", "borrower_part")]
        is_split = not (row["is_mostly_jump"] or row["main_lender_quarter"])
        assert said == pytest.approx(parts if is_split else parts[:1], abs=0.000501)
        if "One lender" in text:
            lender, quarter = row["main_lender_code"], row["main_lender_quarter"]
            end = quarter or row["period"]
            year, number = divmod(4 * int(end[:4]) + int(end[-1]) - (2 if quarter else 5), 4)
            was, now = (
                usd(claims[period, lender, row["country_code"]])
                for period in (f"{year}-Q{number + 1}", end)
            )
            assert f"the banks of {name(lender)} went from {was} to {now}" in text
            steps += 1
    assert steps


def test_a_briefing_keeps_its_terms_and_its_years_apart(browser, history_report):
    with opened(browser, history_report, "country/HU?year=2024") as page:
        assert "of GDP, on funding of USD 68.5 billion in 2024-Q3" in page.inner_text(
            "#upstream-partners"
        )
        assert "size class" in page.inner_text("#funding-record")
        assert "at risk" not in page.inner_text("#reaches") + page.inner_text("#funding-record")
        assert "2025 (2024 has no figures)" in page.inner_text("#exports-partners")
        visit(page, "country/EL?year=2012")
        assert contagion.BY_HEAD_OFFICE in page.inner_text("#upstream-partners")
        assert page.locator("#exports-partners, #failure-cuts").count() == 0
        visit(page, "contagion?channel=exports&year=2012")
        assert "begin in 2025" in page.inner_text("#view")


def test_the_comparison_names_a_partner_and_leads_to_the_rest(browser, history_report):
    with opened(browser, history_report, "contagion?channel=downstream&year=2010") as page:
        assert "13% named in 2019-Q3" in page.inner_text("#exposures tr:has-text('Finland')")
        (row,) = (row for row in download(page, "exposures")[1] if row["country_code"] == "FI")
        assert percent(float(row["nearest_named_coverage"])) == "13%"
        assert row["nearest_total_period"] == "2019-Q3"
        visit(page, "contagion?year=2024")
        country, _, partner, *_ = cells(page, "exposures")[0]
        assert country in page.inner_text(".lead")
        page.click("#exposures tbody a")
        page.wait_for_selector("#upstream-partners")
        assert partner.startswith(cells(page, "upstream-partners")[0][0] + ", ")
        assert 0 <= round(page.locator("#upstream-partners").bounding_box()["y"]) < 400


def test_the_network_says_what_a_lenders_limit_is(browser, sample_report):
    with opened(browser, sample_report, "network") as page:
        assert "limit: a loss of 25% of its loans in this network." in page.inner_text(".lead")


def test_a_failure_counts_with_the_claims_that_are_not_published(browser, con, history_report):
    first, *_ = named_rows(
        con,
        """from marts.failure_borrowers where country_code = 'SK'
        order by credit_cut_usd_mn + unseen_cut_usd_mn desc""",
    )
    with opened(browser, history_report, "country/SK") as page:
        lines = {line[0]: line for line in cells(page, "failure-cuts")}
    assert next(iter(lines)) == country_names()[first["trigger_code"]]
    assert (lines["Italy"][1], lines["Italy"][3]) == ("580", "29,570")
