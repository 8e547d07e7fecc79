{#
    A time line breaks where the partners that entered the data, or those that left it, together
    hold over 5%. Rounding keeps shares that sum to exactly 5% from passing it.
#}
{% macro is_break(share) -%} round(coalesce({{ share }}, 0), 12) > 0.05 {%- endmacro %}

{#
    A query with a row for each series and period but its first: who entered or left since the
    series' previous period. `series` is one or more columns of `pairs`, such as "flow, country_code".
    A partner is present where its amount is positive.
#}
{% macro partner_changes(pairs, series, period, partner, amount) -%}
    with
        present as (
            select {{ series }}, {{ period }}, {{ partner }} as partner, {{ amount }} as amount
            from {{ pairs }}
            where {{ amount }} > 0
        ),

        periods as (
            select
                {{ series }},
                {{ period }},
                sum(amount) as total,
                lag({{ period }}) over in_time as previous_period,
                lead({{ period }}) over in_time as next_period
            from present
            group by {{ series }}, {{ period }}
            window in_time as (partition by {{ series }} order by {{ period }})
        ),

        shares as (
            select *, amount / total as share
            from present
            inner join periods using ({{ series }}, {{ period }})
        ),

        entered as (
            select
                {{ series }},
                {{ period }},
                string_agg(partner, ', ' order by share desc, partner) as entered_partners,
                sum(share order by partner) as entered_share
            from shares
            anti join
                (select {{ series }}, {{ period }} as previous_period, partner from present) using (
                    {{ series }}, previous_period, partner
                )
            where previous_period is not null
            group by all
        ),

        departed as (
            select
                {{ series }},
                next_period as {{ period }},
                string_agg(partner, ', ' order by share desc, partner) as left_partners,
                sum(share order by partner) as left_share
            from shares
            anti join
                (select {{ series }}, {{ period }} as next_period, partner from present) using (
                    {{ series }}, next_period, partner
                )
            where next_period is not null
            group by all
        )

    select
        {{ series }},
        {{ period }},
        previous_period,
        entered_partners,
        least(coalesce(entered_share, 0), 1) as entered_share,
        left_partners,
        least(coalesce(left_share, 0), 1) as left_share
    from periods
    left join entered using ({{ series }}, {{ period }})
    left join departed using ({{ series }}, {{ period }})
    where previous_period is not null
{%- endmacro %}

{# Which of `basis`, `entered` and `left` break a time line, as text. Null if none does. #}
{% macro break_causes(changes, basis_differs="false") -%}
    nullif(
        concat_ws(
            ', ',
            if({{ basis_differs }}, 'basis', null),
            if({{ is_break(changes ~ ".entered_share") }}, 'entered', null),
            if({{ is_break(changes ~ ".left_share") }}, 'left', null)
        ),
        ''
    )
{%- endmacro %}

{# The columns that say why a time line breaks. `changes` is a joined `partner_changes`. #}
{% macro break_columns(changes, basis_differs="false", prefix="") -%}
    {{ break_causes(changes, basis_differs) }} as {{ prefix }}break_causes,
    {{ changes }}.entered_partners as {{ prefix }}entered_partners,
    {{ changes }}.entered_share as {{ prefix }}entered_share,
    {{ changes }}.left_partners as {{ prefix }}left_partners,
    {{ changes }}.left_share as {{ prefix }}left_share
{%- endmacro %}

{#
    A query on where an exposure's time line breaks. `figures` has a country's exposure_usd_mn, basis
    and risk_coverage in each period, and `changes` its `partner_changes`. The indicator also breaks
    where the part that has a probability jumps.
#}
{% macro exposure_breaks(figures, changes, period="period", prefix="") -%}
    with
        steps as (
            select
                {{ period }},
                country_code,
                basis != lag(basis) over in_time as basis_differs,
                coalesce(risk_coverage, 0) as covered,
                abs(covered - lag(covered) over in_time) as coverage_change
            from {{ figures }}
            where exposure_usd_mn is not null
            window in_time as (partition by country_code order by {{ period }})
            -- A country's first period follows none.
            qualify row_number() over in_time > 1
        )

    select
        {{ period }},
        country_code,
        {{ break_causes(changes, "basis_differs") }} is null as {{ prefix }}is_comparable,
        {{ break_columns(changes, "basis_differs", prefix) }},
        {{ is_break("coverage_change") }} as {{ prefix }}has_probability_break
    from steps
    left join {{ changes }} using ({{ period }}, country_code)
{%- endmacro %}
