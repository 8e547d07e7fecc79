with
    coverage as (select * from {{ ref("coverage_audit") }}),

    missing as (
        select year, dataset as channel, country_code, sum(nearest_usd_mn) as missing_usd_mn
        from {{ ref("missing_pairs") }}
        group by year, dataset, country_code
    )

select
    year,
    channel,
    country_code,
    coverage.creditor_count < 5 as has_few_creditors,
    coverage.coverage_ratio < 0.8 as has_low_coverage,
    coalesce(missing.missing_usd_mn, 0) as stand_in_usd_mn,
    -- The banks' total holds what is suppressed. The unnamed holders of securities do not.
    coverage.identified_usd_mn / nullif(
        coverage.identified_usd_mn
        + coverage.unattributed_usd_mn
        + if(channel = 'portfolio', stand_in_usd_mn, 0),
        0
    ) as least_coverage_ratio,
    {{ data_origin() }} as data_origin
from coverage
left join missing using (year, channel, country_code)
order by year, channel, country_code
