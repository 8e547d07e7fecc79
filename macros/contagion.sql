{#
    A variable as a number. Where it is none, or `condition` on `number` does not hold, the model
    fails with a message that says what is `wanted`.
#}
{% macro checked_number(name, value, condition, wanted) -%}
    (
        select
            if(
                isfinite(number) and {{ condition }},
                number,
                error(
                    {{ text_literal("The variable " ~ name ~ " must be " ~ wanted ~ ", not " ~ value ~ ".") }}
                )
            )
        from (select try_cast({{ text_literal(value) }} as double) as number)
    )
{%- endmacro %}

{# Where the probabilities behind an indicator are from, from rows grouped over partners. #}
{% macro probability_sources(is_used) -%}
    string_agg(distinct crisis_probability_source, ', ' order by crisis_probability_source) filter (
        where {{ is_used }}
    ) as probability_sources,
    count(distinct crisis_probability_source) filter (where {{ is_used }})
    > 1 as has_mixed_probabilities
{%- endmacro %}

{# How much of a lender's published total has a named borrower, and whether that is too little. #}
{% macro named_coverage(ratio) -%}
    {{ ratio }} as named_coverage, {{ ratio }} < 0.9 as has_low_named_coverage
{%- endmacro %}

{# Each country's exports and imports by partner, from the staged cells of trade. #}
{% macro trade_flows(cells) -%}
    with
        reported as (
            select
                year,
                country_code,
                partner_code,
                if(item = 'exports', 'exports', 'imports') as flow,
                amount_usd_mn
            from {{ cells }}
            where outcome = 'kept'
        ),

        importers as (select distinct year, country_code from reported where flow = 'imports'),

        -- A country that reports no imports gets its partners' exports to it.
        mirrored as (
            select
                exports.year,
                exports.partner_code as country_code,
                exports.country_code as partner_code,
                'imports' as flow,
                exports.amount_usd_mn
            from reported as exports
            left join
                importers
                on exports.year = importers.year
                and exports.partner_code = importers.country_code
            where exports.flow = 'exports' and importers.country_code is null
        )

    select *, false as is_mirrored
    from reported
    union all
    select *, true
    from mirrored
{%- endmacro %}
