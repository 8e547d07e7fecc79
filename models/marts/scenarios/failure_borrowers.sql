with
    triggers as (select * from {{ ref("int_scenario_settings") }} where trigger_code is not null),

    borrowers as (select * from {{ ref("int_scenario_borrowers") }})

select
    borrowers.period,
    triggers.trigger_code,
    borrowers.country_code,
    borrowers.credit_cut_usd_mn,
    borrowers.credit_cut_to_gdp,
    borrowers.credit_cut_to_claims,
    borrowers.claims_usd_mn,
    borrowers.reacting_share,
    borrowers.filled_share,
    borrowers.cut_low,
    borrowers.cut_high,
    borrowers.is_beyond_record,
    borrowers.no_band_reason,
    {{ data_origin() }} as data_origin,
    borrowers.unseen_cut_usd_mn,
    borrowers.unseen_cut_to_gdp,
    borrowers.unseen_period,
    borrowers.has_large_unseen_cut,
    borrowers.few_lenders_react
from triggers
inner join borrowers using (scenario)
order by borrowers.period, triggers.trigger_code, borrowers.country_code
