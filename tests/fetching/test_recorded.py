"""What the services really answered, fetched and loaded."""

import pytest

from loaders.errors import UserError
from tests.fetching.server import ok, status
from tests.support.shared import case


def recorded(name):
    return ok(case(f"recorded/{name}").read_bytes())


@pytest.mark.parametrize(
    ("source", "name", "cell", "amount"),
    [
        ("imf_pip", "imf_pip_api_jpn_usa_extract.xml", ("assets", "JP", "US", "2024"), 1_124_139),
        (
            "bis_cbs",
            "bis_cbs_api_2024q4_totals.xml.gz",
            ("claims", "JP", "5J", "2024-Q4"),
            5_133_382.3,
        ),
    ],
)
def test_a_recorded_answer_gives_its_figure(source, name, cell, amount, server, get, scratch):
    server.answers = [recorded(name)]
    scratch.load(get(source))
    assert scratch.cells(source)[cell] == pytest.approx(amount, abs=0.5)


def test_monthly_totals_of_trade_are_refused(scratch):
    with pytest.raises(UserError, match="FREQUENCY is M"):
        scratch.load(case("recorded/imf_imts_api_monthly_nicaragua.csv.gz"))


def test_soundness_is_asked_for_in_national_currency_too_and_with_its_rates(server, fetch):
    india, rates = recorded("imf_fsic_api_india_extract.csv"), recorded("imf_er_api.csv")
    server.answers = [india, rates]
    outcome = fetch("imf-fsi")
    assert (outcome.error, outcome.loaded) == ("", {"imf_fsi": 8, "imf_er": 4})
    assert outcome.output.endswith("Fetched 2 of 2: imf-fsi, imf-er.\n")
    soundness, exchange = server.seen
    assert "FSI626_T1K_XDC+FSI626_RWA_XDC+T1KTA_TA_XDC" in soundness.path
    assert exchange.path.endswith("/IMF.STA,ER/.XDC_USD.EOP_RT.M")
    assert soundness.params == exchange.params


def test_an_answer_with_no_amounts_says_so_and_unnamed_rates_fail_no_run(server, fetch):
    ratio = (
        b"DATAFLOW,COUNTRY,SECTOR,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE\n"
        b"IMF.STA:FSIC,IND,S12CFSI,FSI55_AFSI_PT,Q,2025-Q4,125\n"
        b"IMF.STA:FSIC,,S12CFSI,FSI626_T1K_USD,,,\n"
    )
    server.answers = [ok(ratio), status(404)]
    outcome = fetch("imf-fsi")
    assert outcome.error == ""
    assert "imf-fsi brought no amounts" in outcome.output
    assert "imf-er did not come" in outcome.output
