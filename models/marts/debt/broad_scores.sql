with
    positions as (select * from {{ ref("int_broad_positions") }}),

    v01_scores as (
        select year, country_code, score, channel_missing_in_year, lacks_a_channel
        from {{ ref("dependency_scores") }}
    ),

    coverage as (select * from {{ ref("debt_coverage") }}),

    countries as (select * from {{ ref("countries") }}),

    public_loans as (
        select
            year,
            channel,
            country_code,
            {{ hhi("position_usd_mn") }} as hhi,
            sum(position_usd_mn) as volume_usd_mn
        from positions
        where channel = 'public_loans'
        group by year, channel, country_code
    ),

    channels as (
        select year, channel, country_code, hhi, volume_usd_mn
        from {{ ref("channel_concentration") }}
        union all
        select *
        from public_loans
    ),

    scores as (
        select
            year,
            country_code,
            {{ volume_weighted("hhi", "volume_usd_mn") }} as broad_score,
            {% for channel in ["banking", "portfolio", "public_loans"] %}
                {{ of_channel(channel, "hhi") }} as {{ channel }}_hhi,
                {{ of_channel(channel, "volume_usd_mn") }} as {{ channel }}_usd_mn,
            {% endfor %}
            string_agg(channel, ', ' order by channel) as channels
        from channels
        group by year, country_code
    ),

    creditors as (
        select
            year,
            country_code,
            count(*) as creditor_count,
            first(creditor_code order by share desc, creditor_code) as top_creditor_code,
            max(share) as top_creditor_share,
            {{ hhi("share") }} as pooled_hhi
        from {{ ref("broad_creditors") }}
        group by year, country_code
    ),

    years as (select distinct year, channel_missing_in_year from v01_scores),

    turnover as ({{ creditor_turnover("positions", "country_code") }}),

    before as (select year + 1 as year, country_code, broad_score, channels from scores)

select
    year,
    country_code,
    scores.broad_score,
    v01_scores.score,
    scores.banking_hhi,
    scores.banking_usd_mn,
    scores.portfolio_hhi,
    scores.portfolio_usd_mn,
    scores.public_loans_hhi,
    scores.public_loans_usd_mn,
    coverage.named_usd_mn,
    creditors.top_creditor_code,
    creditors.top_creditor_share,
    creditors.creditor_count,
    scores.channels,
    coverage.no_public_loans_reason,
    if(
        year in (select year from years), years.channel_missing_in_year, 'both'
    ) as channel_missing_in_year,
    coalesce(v01_scores.lacks_a_channel, year in (select year from years))
    or coalesce(
        coverage.no_public_loans_reason in ('no total', 'few creditors', 'creditors exceed total'),
        false
    ) as lacks_a_channel,
    {{ is_thin("creditors.creditor_count", "coverage.named_usd_mn") }} as is_thin,
    coverage.share_in_broad_score,
    {{ is_narrow("coverage.share_in_broad_score") }} as is_narrow,
    {{ eu_rank("scores.broad_score", "year") }} as eu_rank,
    {{ eu_ranked_among("year") }} as eu_ranked_among,
    rank() over (partition by year order by scores.broad_score desc) as world_rank,
    count(*) over (partition by year) as world_ranked_among,
    before.broad_score as previous_broad_score,
    {{ break_causes("turnover", "scores.channels != before.channels") }} as break_causes,
    if(before.channels is null, null, break_causes is null) as is_comparable,
    turnover.entered_creditors,
    turnover.entered_share,
    turnover.left_creditors,
    turnover.left_share,
    creditors.pooled_hhi,
    1 / creditors.pooled_hhi as effective_creditors,
    coverage.share_in_broad_score > 1 as broad_score_exceeds_debt,
    case
        when territories.country_code is not null
        then 'territories'
        when scores.public_loans_hhi is null
        then 'states without public loans'
        else 'states with public loans'
    end as peer_group,
    {{ comparable_rank("scores.broad_score", "peer_group") }},
    {{ data_origin() }} as data_origin
from scores
inner join creditors using (year, country_code)
inner join coverage using (year, country_code)
inner join countries using (country_code)
left join v01_scores using (year, country_code)
left join {{ ref("territories") }} as territories using (country_code)
left join years using (year)
left join before using (year, country_code)
left join turnover using (year, country_code)
order by year, country_code
