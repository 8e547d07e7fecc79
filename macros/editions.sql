{# `published_cells` for a source whose editions replace the whole of a debtor's year. #}
{% macro cells_by_edition(raw_table) %}
    with
        published as ({{ published_cells(raw_table) }}),

        versions as (select * from published where not is_doubted),

        outdated as ({{ outdated_years("versions") }})

    select
        published.* exclude (is_latest),
        published.is_latest and outdated.load_id is null as is_latest
    from published
    left join outdated using (year, reporter_code, load_id)
{% endmacro %}

{#
    The debtors' years in each load that a later edition replaces, and the load that does.
    `stg_world_bank__public_debt` gives the rule in words. A load runs this too, to say what it sets
    aside, so it may call only the macros of debt.sql.
#}
{% macro outdated_years(versions, most_corrections=50) %}
    with
        trusted as (select * from {{ versions }} where value is not null),

        spans as (
            select load_id, max(year) as last_year, count(*) as figures
            from trusted
            group by load_id
        ),

        tallies as (
            select
                load_id,
                year,
                reporter_code,
                item,
                max(value) filter (where counterpart_code = 'WLD') as total,
                sum(if(counterpart_code = 'WLD', 0, value)) as listed,
                count(*) as figures
            from trusted
            group by load_id, year, reporter_code, item
        ),

        common_cells as (
            select
                earlier.load_id as earlier_id,
                later.load_id as later_id,
                year,
                reporter_code,
                item,
                bool_or(
                    {{ is_material("abs(later.value - earlier.value)", "later.value") }}
                ) as is_revised,
                count(*) as figures,
                sum(if(counterpart_code = 'WLD', 0, later.value)) as listed
            from trusted as earlier
            inner join trusted as later using (year, reporter_code, item, counterpart_code)
            where earlier.load_id < later.load_id
            group by all
        ),

        compared as (
            select
                earlier.load_id as earlier_id,
                later.load_id as later_id,
                year,
                reporter_code,
                item,
                earlier.listed + later.listed as listed,
                coalesce(later.total, earlier.total) as total,
                later.total is not null as gives_total,
                later.figures
            from tallies as earlier
            inner join tallies as later using (year, reporter_code, item)
            where earlier.load_id < later.load_id
        ),

        -- Files of one edition agree on each cell, and their creditors together fit in the total.
        contradictions as (
            select
                earlier_id,
                later_id,
                bool_or(gives_total) as gives_total,
                bool_or(compared.figures > coalesce(common_cells.figures, 0)) as adds_creditor
            from compared
            left join common_cells using (earlier_id, later_id, year, reporter_code, item)
            group by earlier_id, later_id
            having
                bool_or(
                    common_cells.is_revised
                    or {{ is_material("compared.listed - coalesce(common_cells.listed, 0) - total", "total") }}
                )
        ),

        debtor_years as (
            select load_id, year, reporter_code, sum(figures) as figures from tallies group by all
        ),

        overlaps_of_loads as (
            select
                earlier.load_id as earlier_id,
                later.load_id as later_id,
                sum(later.figures) > sum(earlier.figures) / 2 as has_most_figures
            from debtor_years as earlier
            inner join debtor_years as later using (year, reporter_code)
            group by all
        ),

        corrections as (
            select later_id as load_id
            from contradictions
            inner join overlaps_of_loads using (earlier_id, later_id)
            inner join spans as earlier on earlier_id = earlier.load_id
            inner join spans as later on later_id = later.load_id
            where
                later.figures <= {{ most_corrections }}
                and not (gives_total and has_most_figures)
                and not (later.last_year > earlier.last_year and (gives_total or adds_creditor))
        ),

        conflicts as (
            select earlier_id, later_id
            from contradictions
            where earlier_id not in (from corrections) and later_id not in (from corrections)
        ),

        -- An edition's other files end in the same year, even if nothing contradicts them.
        rival_spans as (
            select earlier.last_year as earlier_end, later.last_year as later_end
            from conflicts
            inner join spans as earlier on conflicts.earlier_id = earlier.load_id
            inner join spans as later on conflicts.later_id = later.load_id
            where earlier.last_year != later.last_year
        ),

        edition_years as (
            select
                year,
                reporter_code,
                load_id,
                spans.last_year,
                max(load_id) over debtor_year as latest_id,
                arg_max(spans.last_year, load_id) over debtor_year as latest_end
            from debtor_years
            inner join spans using (load_id)
            anti join corrections using (load_id)
            window debtor_year as (partition by year, reporter_code)
        ),

        replaced as (
            select year, reporter_code, earlier_id as load_id, later_id as replaced_by
            from edition_years
            inner join conflicts on edition_years.load_id = conflicts.later_id
            union all
            select year, reporter_code, load_id, latest_id
            from edition_years
            semi join rival_spans on last_year = earlier_end and latest_end = later_end
        ),

        -- A correction goes with the edition that it corrected.
        corrected as (
            select year, reporter_code, own.load_id, replaced_by
            from replaced
            inner join spans as theirs on replaced_by = theirs.load_id
            inner join spans as own on own.load_id between replaced.load_id and replaced_by
            where own.load_id in (from corrections) and own.last_year < theirs.last_year
        )

    select year, reporter_code, load_id, min(replaced_by) as replaced_by
    from
        (
            from replaced
            union all
            from corrected
        )
    group by year, reporter_code, load_id
{% endmacro %}
