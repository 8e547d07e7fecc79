with
    positions as (select * from {{ ref("int_variant_positions") }}),

    countries as (select * from {{ ref("countries") }}),

    baseline as (select * from {{ ref("dependency_scores") }}),

    channels as (
        select
            year,
            variant,
            channel,
            country_code,
            {{ hhi("position_usd_mn") }} as hhi,
            if(
                variant = 'equal_weights',
                1,
                sum(position_usd_mn) - coalesce(max(overlap_usd_mn), 0)
            ) as weight
        from positions
        group by year, variant, channel, country_code
    ),

    scores as (
        select
            year,
            variant,
            country_code,
            {{ volume_weighted("hhi", "weight") }} as score,
            {{ score_basis() }} as basis
        from channels
        group by year, variant, country_code
    ),

    footing as (
        select
            year,
            variant,
            country_code,
            {{ is_thin("count(distinct creditor_code)", "sum(position_usd_mn)") }} as is_thin,
            sum(filled_usd_mn) / sum(position_usd_mn) as filled_share,
            any_value(claims_period) as claims_period
        from positions
        group by year, variant, country_code
    ),

    variants as (
        select *
        from scores
        inner join footing using (year, variant, country_code)
        union all by name
        select
            year,
            'pooled' as variant,
            country_code,
            pooled_hhi as score,
            basis,
            is_thin,
            0 as filled_share
        from baseline
    )

select
    year,
    variant,
    country_code,
    variants.score,
    {{ eu_rank("variants.score", "year, variant") }} as rank,
    {{ eu_ranked_among("year, variant") }} as ranked_among,
    baseline.score as v01_score,
    baseline.eu_rank as v01_rank,
    variants.basis,
    variants.is_thin,
    variants.filled_share,
    variants.claims_period,
    {{ missing_channel("variants.basis", "partition by year, variant") }}
    as channel_missing_in_year,
    {{ data_origin() }} as data_origin
from variants
inner join countries using (country_code)
left join baseline using (year, country_code)
order by year, variant, country_code
