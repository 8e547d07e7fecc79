{# The countries of a group for which a condition holds, as text. Null where there is none. #}
{% macro codes_where(condition) -%}
    string_agg(country_code, ', ' order by country_code) filter (where {{ condition }})
{%- endmacro %}

{# The scenarios that a seed or the user names, without those in which each system fails in turn. #}
{% macro named_scenarios() -%}
    (select scenario from {{ ref("int_scenario_settings") }} where trigger_code is null)
{%- endmacro %}

{# A lender's whole loss, or without its capital figures the parts of it that are known. #}
{% macro known_loss() -%}
    coalesce(
        loss_usd_mn,
        direct_loss_usd_mn
        + failed_bank_loss_usd_mn
        + coalesce(home_loss_usd_mn, 0)
        + coalesce(fire_sale_loss_usd_mn, 0)
    )
{%- endmacro %}

{# What missing pairs hide changes the reading of a published amount. Both are in USD millions. #}
{% macro is_large_unseen(unseen, published) -%}
    ({{ unseen }} >= 100 and {{ unseen }} >= 0.25 * {{ published }})
{%- endmacro %}
