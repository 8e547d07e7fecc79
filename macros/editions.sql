{# `published_cells` for a source whose editions replace the whole of a debtor's year. #}
{% macro cells_by_edition(raw_table) %}
    with
        published as ({{ published_cells(raw_table) }}),

        trusted as (select * from published where not is_doubted),

        spans as (select load_id, max(year) as last_year from trusted group by load_id),

        tallies as (
            select
                load_id,
                year,
                reporter_code,
                item,
                max(value) filter (where counterpart_code = 'WLD') as total,
                sum(if(counterpart_code = 'WLD', 0, value)) as listed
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
                coalesce(later.total, earlier.total) as total
            from tallies as earlier
            inner join tallies as later using (year, reporter_code, item)
            where earlier.load_id < later.load_id
        ),

        -- Files of one edition agree on each cell, and their creditors together fit in the total.
        conflicts as (
            select distinct earlier_id, later_id
            from compared
            left join common_cells using (earlier_id, later_id, year, reporter_code, item)
            where
                common_cells.is_revised
                or {{ is_material("compared.listed - coalesce(common_cells.listed, 0) - total", "total") }}
        ),

        -- An edition's other files end in the same year, even if nothing contradicts them.
        rival_spans as (
            select earlier.last_year as earlier_end, later.last_year as later_end
            from conflicts
            inner join spans as earlier on conflicts.earlier_id = earlier.load_id
            inner join spans as later on conflicts.later_id = later.load_id
            where earlier.last_year != later.last_year
        ),

        debtor_years as (
            select distinct
                year,
                reporter_code,
                load_id,
                spans.last_year,
                arg_max(spans.last_year, load_id) over (
                    partition by year, reporter_code
                ) as latest_end
            from tallies
            inner join spans using (load_id)
        ),

        outdated as (
            select year, reporter_code, conflicts.earlier_id as load_id
            from debtor_years
            inner join conflicts on debtor_years.load_id = conflicts.later_id
            union
            select year, reporter_code, load_id
            from debtor_years
            semi join rival_spans on last_year = earlier_end and latest_end = later_end
        )

    select
        published.* exclude (is_latest),
        published.is_latest and outdated.load_id is null as is_latest
    from published
    left join outdated using (year, reporter_code, load_id)
{% endmacro %}
