{# What to say after a build: rows of an order and a sentence. #}
{% macro build_notes() %}
    with
        counts as (select count(columns(*)) from marts.country_risk_inputs),

        tallies as (unpivot counts on columns(*) into name input value known),

        -- An input is lacking if no source gives it, and some exposure would use it.
        lacking as (
            select list(input) as inputs
            from tallies
            where
                known = 0
                and exists (
                    from marts.source_status where is_loaded and source in ('bis_cbs', 'imf_imts')
                )
        ),

        absent as (
            select status.title, status.fills, status.remedy, count(*) over () as how_many
            from marts.source_status as status
            inner join staging.stg_findep__sources using (source)
            cross join lacking
            where
                not is_loaded
                and (not is_optional or list_has_any(split(supplies, ' '), lacking.inputs))
        ),

        unknown as (select *, count(*) over () as how_many from marts.unknown_codes)

    -- A kind of note with more than two cases takes one line, or the ranking would be lost below.
    select 1, 'Built from the synthetic sample: every number is made up.'
    from staging.stg_findep__origin
    where data_origin = 'synthetic sample'
    union all
    select
        2,
        format(
            'Load {0} ({1}) is not used: {2}. Remove it with `findep undo {0}`.',
            load_id,
            concat_ws(', ', file, member),
            reason
        )
    from staging.stg_findep__doubted_loads
    inner join staging.stg_findep__loads using (load_id)
    union all
    select 3, format('Not loaded: {}, for {}. {}', title, fills, remedy)
    from absent
    where how_many <= 2
    union all
    select
        3,
        format(
            'Not loaded: {}. marts.source_status says what each would add, and how to load it.',
            string_agg(title, ', ' order by title)
        )
    from absent
    having count(*) > 2
    union all
    select 4, 'No crisis probabilities are loaded, so there are no contagion indicators.'
    from lacking
    where list_contains(inputs, 'crisis_probability')
    union all
    select
        5,
        format(
            'Unknown code {} in {} is left out: USD {} mn.',
            code,
            source,
            coalesce(format('{:,.1f}', amount_usd_mn), 'n/a')
        )
    from unknown
    where how_many <= 2
    union all
    select
        5,
        format(
            '{} unknown codes are left out, led by {} in {} with USD {} mn: see marts.unknown_codes.',
            how_many,
            code,
            source,
            coalesce(format('{:,.1f}', amount_usd_mn), 'n/a')
        )
    from unknown
    where how_many > 2
    qualify row_number() over (order by abs(amount_usd_mn) desc nulls last, source, code) = 1
    union all
    select
        6,
        format(
            'The equity of {} is not credible in {}, and is not used: see marts.bank_balance_sheets.',
            {{ some_countries() }},
            if(count(distinct period) = 1, max(period), count(distinct period) || ' quarters')
        )
    from marts.bank_balance_sheets
    where not is_equity_credible
    having count(*) > 0
    union all
    select
        7,
        format(
            'The IMF''s soundness figures for {} are not used in {}, as {}: see marts.bank_soundness.',
            {{ some_countries() }},
            {{ span_of("period") }},
            doubt
        )
    from marts.bank_soundness
    where doubt is not null
    group by doubt
    union all
    select
        8,
        format(
            'The {} of {} has expired for results of {}, so {}: see marts.expired_inputs.',
            case
                input
                when 'capital'
                then 'bank capital'
                when 'crisis_probability'
                then 'rating'
                when 'deposits_to_loans'
                then 'ratio of deposits to loans'
                else 'figure for domestic credit'
            end,
            {{ some_countries() }},
            {{ span_of("year") }},
            effect
        )
    from marts.expired_inputs
    where is_notable
    group by input, effect
    union all
    select
        9,
        format(
            'The scenario ''{}'' is left out. {}',
            scenario,
            string_agg(problem, ' ' order by problem)
        )
    from intermediate.int_scenario_problems
    group by scenario
    order by all
{% endmacro %}

{# A group's countries: their codes if they are few, and otherwise how many. #}
{% macro some_countries() -%}
    if(
        count(distinct country_code) <= 5,
        string_agg(distinct country_code, ', ' order by country_code),
        count(distinct country_code) || ' countries'
    )
{%- endmacro %}

{% macro span_of(period) -%}
    concat_ws(' to ', min({{ period }}), nullif(max({{ period }}), min({{ period }})))
{%- endmacro %}
