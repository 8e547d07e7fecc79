with
    channels as (
        select year, country_code, channel, hhi, volume_usd_mn as volume
        from {{ ref("channel_concentration") }}
    ),

    scores as (
        select
            year,
            country_code,
            -- F = Σ C·W / Σ W
            sum(hhi * volume) / sum(volume) as weighted_mean,
            sum(volume) as named_usd_mn,
            max(hhi) filter (where channel = 'banking') as banking_hhi,
            max(volume) filter (where channel = 'banking') as banking_usd_mn,
            max(hhi) filter (where channel = 'portfolio') as portfolio_hhi,
            max(volume) filter (where channel = 'portfolio') as portfolio_usd_mn,
            {{ score_basis() }} as basis
        from channels
        group by year, country_code
    ),

    -- findep's own: each creditor's channels added up before the shares are taken.
    pooled as (
        select year, country_code, sum(position_usd_mn) as position_usd_mn
        from {{ ref("creditor_shares") }}
        group by year, country_code, creditor_code
    ),

    creditors as (
        select
            year,
            country_code,
            count(*) as creditor_count,
            {{ hhi("position_usd_mn") }} as pooled_hhi
        from pooled
        group by year, country_code
    ),

    countries as (select * from {{ ref("countries") }})

select
    year,
    country_code,
    banking_hhi,
    banking_usd_mn,
    portfolio_hhi,
    portfolio_usd_mn,
    -- With one channel empty, F is the other's C. So equal concentrations tie exactly.
    if(basis = 'both', weighted_mean, coalesce(banking_hhi, portfolio_hhi)) as score,
    basis,
    {{ missing_channel("basis", "partition by year") }} as channel_missing_in_year,
    creditors.creditor_count,
    {{ is_thin("creditors.creditor_count", "named_usd_mn") }} as is_thin,
    basis != 'both' and channel_missing_in_year is null as lacks_a_channel,
    {{ eu_rank("score", "year") }} as eu_rank,
    {{ eu_ranked_among("year") }} as eu_ranked_among,
    rank() over (partition by year order by score desc) as world_rank,
    count(*) over (partition by year) as world_ranked_among,
    creditors.pooled_hhi,
    1 / creditors.pooled_hhi as effective_creditors,
    {{ comparable_rank("score", "basis") }},
    {{ data_origin() }} as data_origin
from scores
inner join creditors using (year, country_code)
inner join countries using (country_code)
order by year, country_code
