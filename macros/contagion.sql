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

{# Whether what an exposure or its indicator leaves out is worth a warning: from a twentieth. #}
{% macro is_large_gap(share) -%} round({{ share }}, 12) >= 0.05 {%- endmacro %}

{# A query on what each country's missing pairs, `gaps`, come to, but for those that `pairs` counts. #}
{% macro uncounted_amounts(gaps, pairs, partner) -%}
    with counted as (select * from {{ pairs }} where exposure_usd_mn is not null)

    select period, country_code, sum(nearest_usd_mn order by {{ partner }}) as amount_usd_mn
    from {{ gaps }}
    anti join counted using (period, country_code, {{ partner }})
    group by period, country_code
{%- endmacro %}

{% macro is_low_named_coverage(ratio) -%} {{ ratio }} < 0.9 {%- endmacro %}

{# How much of a lender's published total has a named borrower, and whether that is too little. #}
{% macro named_coverage(ratio) -%}
    {{ ratio }} as named_coverage, {{ is_low_named_coverage(ratio) }} as has_low_named_coverage
{%- endmacro %}

{# A query on the same in the nearest quarter with a total, as few quarters may have one. #}
{% macro nearest_named_coverage(lenders, coverage) -%}
    select
        lenders.period,
        country_code,
        known.coverage_ratio as nearest_named_coverage,
        known.period as nearest_total_period,
        {{ is_low_named_coverage("known.coverage_ratio") }} as has_low_nearest_coverage
    from {{ lenders }} as lenders
    inner join {{ coverage }} as known using (country_code)
    where known.coverage_ratio is not null
    qualify
        row_number() over (
            partition by lenders.period, country_code
            order by
                abs({{ quarter_number("lenders.period") }} - {{ quarter_number("known.period") }}),
                known.period
        )
        = 1
{%- endmacro %}

{#
    A query on each country's growth over four quarters, among the partners that have a published
    amount on the same basis at both ends.
#}
{% macro like_for_like_growth(pairs, partner, amount) -%}
    with
        published as (
            select *, {{ quarter_number("period") }} as quarter
            from {{ pairs }}
            where {{ amount }} > 0 and is_filled is not true
        )

    select
        later.period,
        country_code,
        sum(later.{{ amount }} order by {{ partner }})
        / sum(earlier.{{ amount }} order by {{ partner }})
        - 1 as like_for_like_growth
    from published as earlier
    inner join published as later using (country_code, {{ partner }}, basis)
    where later.quarter = earlier.quarter + 4
    group by later.period, country_code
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
