with
    shares as (select * from {{ ref("creditor_shares") }}),

    channels as (
        select
            year,
            channel,
            country_code,
            -- C = Σ s²
            sum(share ^ 2) as hhi,
            sum(position_usd_mn) as volume_usd_mn,
            count(*) as creditor_count,
            first(
                creditor_code order by position_usd_mn desc, creditor_code
            ) as largest_creditor_code,
            max(position_usd_mn) as largest_position_usd_mn
        from shares
        group by year, channel, country_code
    )

select
    year,
    channel,
    country_code,
    hhi,
    1 / hhi as effective_creditors,
    creditor_count,
    volume_usd_mn,
    volume_usd_mn / sum(volume_usd_mn) over (partition by year, country_code) as channel_weight,
    largest_creditor_code,
    largest_position_usd_mn,
    {{ data_origin() }} as data_origin
from channels
order by year, channel, country_code
