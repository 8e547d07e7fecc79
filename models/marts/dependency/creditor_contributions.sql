with
    shares as (select * from {{ ref("creditor_shares") }}),

    channels as (select * from {{ ref("channel_concentration") }}),

    scores as (select * from {{ ref("dependency_scores") }}),

    parts as (
        select
            year,
            country_code,
            shares.creditor_code,
            {{ of_channel("banking", "shares.share") }} as banking_share,
            {{ of_channel("portfolio", "shares.share") }} as portfolio_share,
            sum(shares.position_usd_mn) as position_usd_mn,
            sum(channels.channel_weight * shares.share) as combined_share,
            sum(channels.channel_weight * shares.share ^ 2) as score_part
        from shares
        inner join channels using (year, channel, country_code)
        group by year, country_code, shares.creditor_code
    )

select
    year,
    country_code,
    parts.creditor_code,
    parts.position_usd_mn,
    parts.banking_share,
    parts.portfolio_share,
    parts.combined_share,
    parts.score_part,
    parts.score_part
    / sum(parts.score_part) over (partition by year, country_code) as share_of_score,
    scores.channel_missing_in_year,
    scores.data_origin
from parts
inner join scores using (year, country_code)
order by year, country_code, parts.creditor_code
