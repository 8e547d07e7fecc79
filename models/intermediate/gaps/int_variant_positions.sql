with
    published as (
        select year, channel, country_code, creditor_code, position_usd_mn
        from {{ ref("creditor_shares") }}
    ),

    missing as (
        select year, dataset as channel, country_code, creditor_code, nearest_usd_mn
        from {{ ref("missing_pairs") }}
        where dataset != 'consolidated'
    ),

    coverage as (select * from {{ ref("coverage_audit") }}),

    overlap as (select year, country_code, overlap_usd_mn from {{ ref("int_channel_overlap") }}),

    centres as (select country_code as creditor_code from {{ ref("financial_centres") }}),

    consolidated as (select * from {{ ref("int_bank_claims") }} where claims_usd_mn is not null),

    -- Together they cannot hold more than the unnamed amount. `least` skips an unknown one.
    stand_ins as (
        select
            year,
            channel,
            country_code,
            missing.creditor_code,
            missing.nearest_usd_mn * least(
                coverage.unattributed_usd_mn
                / sum(missing.nearest_usd_mn) over (partition by year, channel, country_code),
                1
            ) as position_usd_mn
        from missing
        left join coverage using (year, channel, country_code)
    ),

    latest_quarters as (select year, max(period) as claims_period from consolidated group by year),

    by_nationality as (
        select
            year,
            'banking' as channel,
            borrower_code as country_code,
            lender_code as creditor_code,
            claims_usd_mn as position_usd_mn
        from consolidated
        where period in (select claims_period from latest_quarters)
        union all
        select *
        from published
        where channel = 'portfolio'
    ),

    variants as (
        select 'filled' as variant, *
        from published
        union all by name
        select 'filled' as variant, *, position_usd_mn as filled_usd_mn
        from stand_ins
        where position_usd_mn > 0
        union all by name
        select 'bank_nationality' as variant, *
        from by_nationality
        inner join latest_quarters using (year)
        union all by name
        select 'without_financial_centres' as variant, *
        from published
        anti join centres using (creditor_code)
        union all by name
        select 'equal_weights' as variant, *
        from published
        union all by name
        select 'without_overlap' as variant, *
        from published
        inner join overlap using (year, country_code)
    )

select
    year,
    variant,
    channel,
    country_code,
    creditor_code,
    position_usd_mn,
    coalesce(filled_usd_mn, 0) as filled_usd_mn,
    claims_period,
    if(channel = 'banking', overlap_usd_mn, null) as overlap_usd_mn
from variants
order by year, variant, channel, country_code, creditor_code
