with
    inputs as (select * from {{ ref("country_risk_inputs") }}),

    record as (select * from {{ ref("funding_at_risk") }}),

    published as (
        select
            scenario,
            period,
            year,
            borrower_code as country_code,
            sum(credit_cut_usd_mn) as credit_cut_usd_mn,
            sum(claims_usd_mn) as claims_usd_mn,
            sum(loss_usd_mn) as loss_usd_mn,
            {{ share_where("claims_usd_mn", "credit_cut_usd_mn is not null") }} as reacting_share,
            {{ share_where("claims_usd_mn", "is_filled") }} as filled_share
        from {{ ref("int_scenario_cuts") }}
        group by scenario, period, year, borrower_code
    ),

    unseen as (
        select
            scenario,
            period,
            year,
            borrower_code as country_code,
            sum(unseen_cut_usd_mn) as unseen_cut_usd_mn,
            first(nearest_period order by unseen_cut_usd_mn desc, lender_code) as unseen_period
        from {{ ref("int_scenario_unseen") }}
        where unseen_cut_usd_mn > 0
        group by scenario, period, year, borrower_code
    ),

    -- A lender that cannot react cuts nothing. `reacting_share` shows how much that leaves out.
    borrowers as (
        select
            * replace (
                coalesce(credit_cut_usd_mn, 0) as credit_cut_usd_mn,
                coalesce(unseen_cut_usd_mn, 0) as unseen_cut_usd_mn
            ),
            published.country_code is not null as is_published
        from published
        full join unseen using (scenario, period, year, country_code)
    )

select
    borrowers.scenario,
    borrowers.period,
    country_code,
    borrowers.credit_cut_usd_mn,
    if(is_published, borrowers.credit_cut_usd_mn / inputs.gdp_usd_mn, null) as credit_cut_to_gdp,
    borrowers.credit_cut_usd_mn / borrowers.claims_usd_mn as credit_cut_to_claims,
    borrowers.claims_usd_mn,
    borrowers.loss_usd_mn,
    borrowers.reacting_share,
    borrowers.filled_share,
    credit_cut_to_claims - record.borrower_part_p95 as cut_low,
    if(
        cut_low is null, null, least(credit_cut_to_claims - record.borrower_part_p05, 1)
    ) as cut_high,
    credit_cut_to_claims > 0.25 as is_beyond_record,
    case
        when record.size_class is null
        then 'claims under 1 bn'
        when cut_low is null
        then 'too little history'
    end as no_band_reason,
    borrowers.unseen_cut_usd_mn,
    borrowers.unseen_cut_usd_mn / inputs.gdp_usd_mn as unseen_cut_to_gdp,
    borrowers.unseen_period,
    {{ is_large_unseen("unseen_cut_usd_mn", "credit_cut_usd_mn") }} as has_large_unseen_cut,
    borrowers.reacting_share < 0.9 as few_lenders_react
from borrowers
left join inputs using (year, country_code)
left join record using (period, country_code)
where borrowers.is_published or has_large_unseen_cut
order by borrowers.scenario, country_code
