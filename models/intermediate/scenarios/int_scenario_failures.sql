{% set separators = {"settings": ";", "split_1": ",", "split_2": "+", "split_3": " "} %}

with
    settings as (select *, failed_countries as spelling from {{ ref("int_scenario_settings") }}),

    members as (select * from {{ ref("group_members") }}),

    lenders as (
        select distinct period, lender_code as country_code
        from {{ ref("int_bank_claims") }}
        where claims_usd_mn is not null
    ),

    names as (
        select
            unnest(string_split(concat_ws('|', name, other_names), '|')) as spelling, country_code
        from {{ ref("country_list") }}
        union all
        -- ISO and IMF numeric codes overlap with different meanings, so neither is accepted.
        select code, area_code
        from {{ ref("area_codes") }}
        where kind = 'country' and try_cast(code as integer) is null
        union all
        select unnest([group_code, group_name]), group_code
        from (select distinct group_code, group_name from members)
    ),

    known as materialized(
        select distinct upper(strip_accents(trim(spelling))) as key, country_code as code from names
    ),

    -- Names hold commas and spaces too, so a piece is split further only while it is no place.
    {% for previous, separator in separators.items() %}
        split_{{ loop.index }} as (
            select
                scenario,
                unnest(
                    if(known.key is null, string_split(spelling, '{{ separator }}'), [spelling])
                ) as spelling
            from {{ previous }}
            left join known on upper(strip_accents(trim(spelling))) = known.key
        ),
    {% endfor %}

    targets as (
        select
            pieces.scenario,
            coalesce(known.code, pieces.spelling) as target,
            known.code is not null as is_known
        from split_4 as pieces
        left join known on upper(strip_accents(trim(pieces.spelling))) = known.key
        where pieces.spelling != ''
    ),

    named as (
        select targets.*, settings.period, coalesce(members.country_code, target) as country_code
        from targets
        inner join settings using (scenario)
        left join
            members
            on targets.target = members.group_code
            and try_cast(left(settings.period, 4) as integer) = members.year
    )

select
    scenario,
    country_code,
    bool_and(is_known) as is_known,
    bool_or(lenders.period is not null) as is_lender,
    list(distinct target order by target) as targets
from named
left join lenders using (period, country_code)
group by scenario, country_code
order by scenario, country_code
