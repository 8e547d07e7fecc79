with
    positions as (select * from {{ ref("int_group_positions") }}),

    coverage as (select * from {{ ref("int_group_coverage") }}),

    breaks as (select * from {{ ref("int_group_breaks") }}),

    scored as (select * from positions where is_outside and channel != 'public_loans'),

    channels as (
        select
            year,
            group_code,
            channel,
            {{ hhi("position_usd_mn") }} as hhi,
            sum(position_usd_mn) as volume_usd_mn,
            list(creditor_code) as creditors
        from scored
        group by year, group_code, channel
    ),

    scores as (
        select
            year,
            group_code,
            {{ volume_weighted("hhi", "volume_usd_mn") }} as score,
            {% for channel in ["banking", "portfolio"] %}
                {{ of_channel(channel, "hhi") }} as {{ channel }}_hhi,
                {{ of_channel(channel, "volume_usd_mn") }} as {{ channel }}_usd_mn,
            {% endfor %}
            {{ score_basis() }} as basis,
            list_unique(flatten(list(creditors)))::bigint as creditor_count,
            {{ is_thin("creditor_count", "sum(volume_usd_mn)") }} as is_thin
        from channels
        group by year, group_code
    ),

    amounts as (
        select
            year,
            group_code,
            sum(if(is_outside, position_usd_mn, 0)) as named_usd_mn,
            sum(if(is_outside, 0, position_usd_mn)) as inside_usd_mn,
            sum(position_usd_mn) filter (
                where is_outside and channel = 'public_loans'
            ) as public_loans_usd_mn
        from positions
        group by year, group_code
    )

select
    year,
    group_code,
    scores.* exclude (year, group_code),
    amounts.public_loans_usd_mn,
    amounts.named_usd_mn,
    amounts.inside_usd_mn,
    amounts.named_usd_mn / (amounts.named_usd_mn + amounts.inside_usd_mn) as outside_share,
    amounts.named_usd_mn / coverage.gdp_usd_mn as share_of_gdp,
    coverage.* exclude (year, group_code),
    {{ is_notable_gap("coverage.missing_usd_mn", "amounts.named_usd_mn") }} as has_notable_gap,
    if(breaks.year is null, null, breaks.break_causes is null) as is_comparable,
    breaks.* exclude (year, group_code),
    {{ data_origin() }} as data_origin
from amounts
inner join coverage using (year, group_code)
left join scores using (year, group_code)
left join breaks using (year, group_code)
order by year, group_code
