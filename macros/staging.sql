{#
    What every staging model starts from: a raw table with its areas looked up, its amounts in USD
    millions, and a mark on the latest version of each cell.
#}
{% macro published_cells(raw_table) %}
    with
        named as not materialized(
            select
                cells.load_id,
                cells.item,
                cells.period,
                cast(left(cells.period, 4) as integer) as year,
                coalesce(reporters.area_code, cells.reporter) as reporter_code,
                coalesce(reporters.kind, 'unknown') as reporter_kind,
                coalesce(counterparts.area_code, cells.counterpart) as counterpart_code,
                if(
                    cells.counterpart is null, null, coalesce(counterparts.kind, 'unknown')
                ) as counterpart_kind,
                case
                    when cells.unit_multiplier is null
                    then cells.value
                    when cells.unit_multiplier < 6
                    then cells.value / 10 ^ (6 - cells.unit_multiplier)
                    else cells.value * 10 ^ (cells.unit_multiplier - 6)
                end as value,
                cells.status,
                doubted.load_id is not null as is_doubted
            from {{ raw_table }} as cells
            left join {{ ref("area_codes") }} as reporters on cells.reporter = reporters.code
            left join
                {{ ref("area_codes") }} as counterparts on cells.counterpart = counterparts.code
            left join
                {{ ref("stg_findep__doubted_loads") }} as doubted on cells.load_id = doubted.load_id
        ),

        -- Only a period that several loads have can hold a newer version of a cell.
        reloaded as (
            select item, period, min(load_id) as first_load_id
            from {{ raw_table }}
            group by item, period
            having first_load_id < max(load_id)
        ),

        newer as (
            select item, period, reporter_code, counterpart_code, max(load_id) as load_id
            from named
            semi join
                reloaded
                on named.item = reloaded.item
                and named.period is not distinct from reloaded.period
                and named.load_id > reloaded.first_load_id
            where not is_doubted
            group by item, period, reporter_code, counterpart_code
        )

    select named.*, not named.is_doubted and newer.load_id is null as is_latest
    from named
    left join
        newer
        on named.item = newer.item
        and named.period is not distinct from newer.period
        and named.reporter_code = newer.reporter_code
        and named.counterpart_code is not distinct from newer.counterpart_code
        and named.load_id < newer.load_id
{% endmacro %}

{# Whether a cell of `published_cells` counts and, if not, the first reason why. #}
{% macro cell_outcome(is_mirror="false", must_be_positive=true) %}
    case
        when is_doubted
        then 'doubted load'
        when not is_latest
        then 'superseded'
        when status = 'withdrawn'
        then 'withdrawn'
        when {{ is_mirror }}
        then 'mirror'
        when 'unknown' in (reporter_kind, counterpart_kind)
        then 'unknown code'
        when 'aggregate' in (reporter_kind, counterpart_kind)
        then 'aggregate'
        when 'residual' in (reporter_kind, counterpart_kind)
        then 'residual'
        when reporter_code = counterpart_code
        then 'own country'
        when value is null
        then 'missing'
        {% if must_be_positive %} when value <= 0 then 'zero or negative' {% endif %}
        else 'kept'
    end
{% endmacro %}
