with
    codes as (select * from {{ ref("area_codes") }}),

    countries as (select *, country_code as area_code from {{ ref("country_list") }}),

    centres as (select * from {{ ref("financial_centres") }}),

    checked as (select * from {{ ref("checked_areas") }}),

    shipped_groups as (select * from {{ ref("group_list") }}),

    group_memberships as (select * from {{ ref("group_memberships") }}),

    checked_groups as (select * from {{ ref("checked_groups") }}),

    names as (
        select area_code, unnest(split(concat_ws('|', name, other_names), '|')) as name
        from countries
    ),

    memberships as (
        select
            area_code,
            unnest(
                [
                    economy_group,
                    if(is_eu27, 'eu27', null),
                    if(is_euro_area, 'euro_area', null),
                    if(is_former, 'former', null)
                ]
            ) as membership
        from countries
    ),

    stated as (
        select area_code, 'has the code ' || code as fact
        from codes
        union all
        select area_code, 'is of the kind ' || kind
        from codes
        union all
        select area_code, 'is called ' || name
        from names
        union all
        select area_code, 'is called ' || note
        from codes
        where kind = 'multilateral'
        union all
        select area_code, 'is in ' || membership
        from memberships
        union all
        select country_code, 'is in ' || kind || '_centres'
        from centres
    ),

    due as (
        select area_code, 'has the code ' || unnest(split(codes, '|')) as fact
        from checked
        union all
        select area_code, 'is of the kind ' || kind
        from checked
        union all
        select area_code, 'is called ' || unnest(split(names, '|'))
        from checked
        union all
        select area_code, 'is in ' || unnest(split(member_of, '|'))
        from checked
    ),

    stated_of_groups as (
        select
            group_code,
            'is called '
            || unnest(split(concat_ws('|', name, name_in_sentence, other_names), '|')) as fact
        from shipped_groups
        union all
        select group_code, concat('has ', country_code, ' in ', from_year, '-', to_year)
        from group_memberships
    ),

    checked_spans as (
        select group_code, split(unnest(split(members, '|')), ' ') as words from checked_groups
    ),

    due_of_groups as (
        select group_code, 'is called ' || unnest(split(names, '|')) as fact
        from checked_groups
        union all
        select group_code, concat('has ', unnest(words[2:]), ' in ', words[1])
        from checked_spans
    ),

    problems as (
        select format('{} {} in checked_groups, but not in the other seeds.', group_code, fact)
        from due_of_groups
        anti join stated_of_groups using (group_code, fact)
        union all
        select format('More than one group {} in group_list.', min(fact))
        from stated_of_groups
        where fact like 'is called %'
        group by lower(fact)
        having count(distinct group_code) > 1
        union all
        select format('{} is the name of both a group and a country.', name)
        from
            (
                select name
                from names
                union all
                select code
                from codes
                where kind = 'country'
            )
        where lower(name) in (select unnest([group_code, lower(name)]) from shipped_groups)
        union all
        select format('{} {} in checked_areas, but not in the other seeds.', area_code, fact)
        from due
        anti join stated using (area_code, fact)
        union all
        select
            format('{} is in {} in country_list, but not in checked_areas.', area_code, membership)
        from memberships
        inner join checked using (area_code)
        where
            membership is not null and not contains(split(coalesce(member_of, ''), '|'), membership)
        union all
        select
            format(
                '{} is {} in country_list, but {} in area_codes.',
                code,
                country_code,
                codes.area_code
            )
        from (select country_code, unnest([country_code, iso2, iso3]) as code from countries)
        inner join codes using (code)
        where country_code != codes.area_code
        union all
        select format('{} is of two kinds in area_codes.', area_code)
        from codes
        group by area_code
        having count(distinct kind) > 1
        union all
        select format('{} is the name of two countries in country_list.', min(name))
        from names
        group by lower(name)
        having count(distinct area_code) > 1
    )

select distinct problem
from problems as listed(problem)
order by problem
