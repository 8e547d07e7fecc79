select
    scenario,
    period,
    country_code,
    credit_cut_usd_mn,
    credit_cut_to_gdp,
    credit_cut_to_claims,
    claims_usd_mn,
    loss_usd_mn,
    reacting_share,
    filled_share,
    cut_low,
    cut_high,
    is_beyond_record,
    no_band_reason,
    {{ data_origin() }} as data_origin,
    unseen_cut_usd_mn,
    unseen_cut_to_gdp,
    unseen_period,
    has_large_unseen_cut,
    few_lenders_react
from {{ ref("int_scenario_borrowers") }}
where scenario in {{ named_scenarios() }}
order by scenario, country_code
