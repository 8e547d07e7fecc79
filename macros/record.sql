{# Counts quarters, so that the quarter after another is 1 more. #}
{% macro quarter_number(period) -%}
    (left({{ period }}, 4)::integer * 4 + right({{ period }}, 1)::integer)
{%- endmacro %}

{#
    The pairs that have published claims both in a quarter and so many quarters later. A lender that
    starts or stops reporting is thus not read as a flow.
#}
{% macro matched_pairs(quarters) -%}
    with
        published as (
            select *, {{ quarter_number("period") }} as quarter
            from {{ ref("int_bank_claims") }}
            where claims_usd_mn is not null
        )

    select
        earlier.period,
        later.period as end_period,
        lender_code,
        borrower_code,
        earlier.claims_usd_mn as start_usd_mn,
        later.claims_usd_mn as end_usd_mn
    from published as earlier
    inner join published as later using (lender_code, borrower_code)
    where later.quarter = earlier.quarter + {{ quarters }}
{%- endmacro %}

{# A sum whose last digit does not depend on the order of rows, and so on what else is loaded. #}
{% macro steady_sum(amount) -%} sum({{ amount }} order by {{ amount }}) {%- endmacro %}

{# The growth of matched claims once a part is taken out of them. Null if nothing is left. #}
{% macro growth_without(whole, part) -%}
    ({{ whole }}.end_usd_mn - {{ part }}.end_usd_mn)
    / nullif({{ whole }}.start_usd_mn - {{ part }}.start_usd_mn, 0)
    - 1
{%- endmacro %}
