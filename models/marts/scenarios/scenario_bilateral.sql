with
    claims as (select * from {{ ref("int_scenario_claims") }}),

    steady_state as (
        select scenario, country_code as lender_code, arg_max(deleveraging, round) as deleveraging
        from {{ ref("scenario_rounds") }}
        group by scenario, country_code
    )

select
    scenario,
    claims.period,
    claims.year,
    lender_code,
    claims.borrower_code,
    claims.claims_usd_mn,
    claims.loss_usd_mn,
    -- What is lost cannot also be cut. Null where the lender cannot react.
    steady_state.deleveraging * (claims.claims_usd_mn - claims.loss_usd_mn) as credit_cut_usd_mn,
    claims.is_interbank_assumed,
    claims.lacks_shocked_sector,
    {{ data_origin() }} as data_origin
from claims
left join steady_state using (scenario, lender_code)
order by scenario, lender_code, claims.borrower_code
