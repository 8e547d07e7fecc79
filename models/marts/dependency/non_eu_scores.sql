with
    shares as (select * from {{ ref("creditor_shares") }}),

    countries as (select * from {{ ref("countries") }}),

    scores as (select * from {{ ref("dependency_scores") }}),

    channels as (
        select
            shares.year,
            shares.channel,
            shares.country_code,
            {{ hhi("shares.share") }} as hhi,
            sum(shares.position_usd_mn) as volume_usd_mn
        from shares
        inner join countries as creditors on shares.creditor_code = creditors.country_code
        where not creditors.is_eu27
        group by shares.year, shares.channel, shares.country_code
    ),

    outside as (
        select
            year,
            country_code,
            {{ of_channel("banking", "hhi") }} as banking_hhi,
            {{ of_channel("portfolio", "hhi") }} as portfolio_hhi,
            {{ volume_weighted("hhi", "volume_usd_mn") }} as non_eu_score,
            sum(volume_usd_mn) as non_eu_usd_mn
        from channels
        group by year, country_code
    )

select
    year,
    country_code,
    outside.banking_hhi,
    outside.portfolio_hhi,
    outside.non_eu_score,
    outside.non_eu_usd_mn,
    -- The two sums may be added in different orders, and so round past 1.
    least(
        outside.non_eu_usd_mn / list_sum([scores.banking_usd_mn, scores.portfolio_usd_mn]), 1
    ) as non_eu_share,
    scores.channel_missing_in_year,
    scores.data_origin
from outside
inner join scores using (year, country_code)
order by year, country_code
