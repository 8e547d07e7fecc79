with
    settings as (select * from {{ ref("int_scenario_settings") }}),

    -- A target is a country or a group, or several of either, as in CN+HK+MO.
    parts as (
        select
            shocks.*,
            try_cast(left(settings.period, 4) as integer) as year,
            unnest(string_split(shocks.target, '+')) as part
        from {{ ref("int_scenario_shocks") }} as shocks
        inner join settings using (scenario)
    ),

    reached as (
        select parts.*, country_code
        from parts
        inner join {{ ref("countries") }} on parts.part = country_code
        union all
        select parts.*, members.country_code
        from parts
        inner join
            {{ ref("group_members") }} as members
            on parts.part = members.group_code
            and parts.year = members.year
    )

-- Where shocks overlap the largest applies, so that adding a shock never lowers a loss.
select
    scenario,
    country_code,
    sector,
    max(loss_rate) as loss_rate,
    list(distinct target order by target) as targets
from reached
group by scenario, country_code, sector
