with
    positions as (select * from {{ ref("int_broad_positions") }}),

    channels as (
        select year, country_code, channel, sum(position_usd_mn) as volume_usd_mn
        from positions
        group by year, country_code, channel
    ),

    -- Such debts pass to a successor, as the Soviet Union's did to Russia, which is no new loan.
    owing_former_states as (
        select year, debtor_code as country_code
        from {{ ref("stg_world_bank__public_debt") }}
        inner join {{ ref("area_codes") }} on creditor_code = code
        where note = 'a former state in IDS' and outcome = 'residual' and debt_usd_mn > 0
    ),

    earlier as (select * from channels anti join owing_former_states using (year, country_code)),

    -- Of the last ten year-ends, the first of those that share most of today's channels.
    spans as (
        select
            now.year,
            country_code,
            before.year as base_year,
            list(channel order by channel) as channels
        from channels as now
        inner join earlier as before using (country_code, channel)
        where now.year - before.year between 1 and 9
        group by now.year, country_code, before.year
        qualify
            row_number() over (
                partition by now.year, country_code
                order by sum(now.volume_usd_mn order by channel) desc, before.year
            )
            = 1
    ),

    ends as (select *, unnest([base_year, year]) as end_year from spans),

    -- A published zero is a figure, which `positions` lacks.
    figures as (
        select
            year as end_year,
            dataset as channel,
            country_code,
            creditor_code,
            amount_usd_mn as usd_mn,
            false as is_private_loan
        from {{ ref("int_pair_values") }}
        union all
        select year, 'public_loans', country_code, area_code, debt_usd_mn, item != 'bilateral'
        from {{ ref("int_public_debt") }}
        where
            creditor_kind = 'country' and item in ('bilateral', 'commercial_banks', 'other_private')
    ),

    -- Their private loans are in their bank claims at one end at least, so stay out at both.
    with_banks as (
        select ends.year, ends.country_code, positions.creditor_code
        from ends
        inner join
            positions
            on ends.end_year = positions.year
            and ends.country_code = positions.country_code
        where positions.channel = 'banking'
        group by all
    ),

    pairs as (
        select
            year,
            country_code,
            creditor_code,
            sum(usd_mn) filter (where end_year = base_year) as before,
            sum(usd_mn) filter (where end_year = year) as now,
            case
                -- A government's lenders are all listed, so one that is absent holds nothing.
                when channel = 'public_loans'
                then 'compared'
                when now is null
                then 'left'
                when before is null
                then 'entered'
                else 'compared'
            end as status
        from ends
        inner join figures using (end_year, country_code)
        left join with_banks using (year, country_code, creditor_code)
        where
            list_contains(ends.channels, channel)
            and not (is_private_loan and with_banks.creditor_code is not null)
        group by year, country_code, creditor_code, channel
    ),

    creditors as (
        select
            year,
            country_code,
            creditor_code,
            status,
            -- An amount below zero, or none, holds nothing.
            sum(greatest(before, 0)) as before,
            sum(greatest(now, 0)) as now
        from pairs
        group by year, country_code, creditor_code, status
    )

select
    year,
    country_code,
    creditor_code,
    status,
    spans.base_year,
    array_to_string(spans.channels, ', ') as channels,
    if(status = 'entered', null, before) as before_usd_mn,
    if(status = 'left', null, now) as now_usd_mn,
    now_usd_mn - before_usd_mn as change_usd_mn,
    row_number() over (debtor order by abs(now - before) desc, creditor_code, status) as place,
    abs(now - before)
    > 0.05 * greatest(sum(before) over debtor, sum(now) over debtor) as is_notable,
    {{ data_origin() }} as data_origin
from creditors
inner join spans using (year, country_code)
where greatest(before, now) > 0
window debtor as (partition by year, country_code)
order by year, country_code, place
