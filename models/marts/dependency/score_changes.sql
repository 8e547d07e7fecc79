with
    scores as (select * from {{ ref("dependency_scores") }}),

    channels as (select * from {{ ref("channel_concentration") }}),

    shares as (select * from {{ ref("creditor_shares") }}),

    -- C*: concentration among the creditors that are present in both years.
    lasting_creditors as (
        select
            now.year,
            now.channel,
            now.country_code,
            {{ hhi("before.share") }} as hhi_before,
            {{ hhi("now.share") }} as hhi_now
        from shares as now
        inner join
            shares as before
            on now.year = before.year + 1
            and now.channel = before.channel
            and now.country_code = before.country_code
            and now.creditor_code = before.creditor_code
        group by now.year, now.channel, now.country_code
    ),

    lasting_channels as (
        select
            now.year,
            now.country_code,
            before.volume_usd_mn as weight,
            coalesce(lasting.hhi_now - lasting.hhi_before, 0) as shift,
            now.hhi - before.hhi - shift as creditor_set
        from channels as now
        inner join
            channels as before
            on now.year = before.year + 1
            and now.channel = before.channel
            and now.country_code = before.country_code
        left join
            lasting_creditors as lasting
            on now.year = lasting.year
            and now.channel = lasting.channel
            and now.country_code = lasting.country_code
    ),

    parts as (
        select
            year,
            country_code,
            {{ volume_weighted("shift", "weight") }} as shift,
            {{ volume_weighted("creditor_set", "weight") }} as creditor_set
        from lasting_channels
        group by year, country_code
    ),

    movers as (select * from {{ ref("creditor_changes") }}),

    moved_shares as (
        select
            year,
            country_code,
            max(share) filter (where change = 'entered') as entered_share,
            max(share) filter (where change = 'left') as left_share
        from
            (
                select year, channel, country_code, change, sum(share) as share
                from movers
                group by year, channel, country_code, change
            )
        group by year, country_code
    ),

    moved_names as (
        select
            year,
            country_code,
            string_agg(creditor_code, ', ' order by share desc, creditor_code) filter (
                where change = 'entered'
            ) as entered_creditors,
            string_agg(creditor_code, ', ' order by share desc, creditor_code) filter (
                where change = 'left'
            ) as left_creditors
        from
            (
                select year, country_code, creditor_code, change, max(share) as share
                from movers
                group by year, country_code, creditor_code, change
            )
        group by year, country_code
    ),

    turnover as (select * from moved_shares inner join moved_names using (year, country_code))

select
    now.year,
    now.country_code,
    before.score as previous_score,
    now.score,
    now.score - before.score as score_change,
    coalesce(parts.shift, 0) as shift_effect,
    coalesce(parts.creditor_set, 0) as creditor_set_effect,
    score_change - shift_effect - creditor_set_effect as channel_mix_effect,
    {{ break_causes("turnover", "now.basis != before.basis") }} is null as is_comparable,
    before.basis as previous_basis,
    now.basis,
    now.channel_missing_in_year,
    turnover.entered_creditors,
    least(coalesce(turnover.entered_share, 0), 1) as entered_share,
    turnover.left_creditors,
    least(coalesce(turnover.left_share, 0), 1) as left_share,
    {{ break_causes("turnover", "now.basis != before.basis") }} as break_causes,
    now.data_origin
from scores as now
inner join scores as before on now.year = before.year + 1 and now.country_code = before.country_code
left join parts on now.year = parts.year and now.country_code = parts.country_code
left join turnover on now.year = turnover.year and now.country_code = turnover.country_code
order by now.year, now.country_code
