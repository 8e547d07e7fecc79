{# The staging models that the audits read: each one whose YAML has `meta.audit`. #}
{% macro audited_models() %}
    {{
        return(
            [
                "stg_bis__consolidated_claims",
                "stg_bis__debt_securities",
                "stg_bis__locational_claims",
                "stg_ewn__debt_liabilities",
                "stg_ewn__reserves",
                "stg_imf__exchange_rates",
                "stg_imf__gdp",
                "stg_imf__portfolio_holdings",
                "stg_imf__soundness",
                "stg_imf__trade_flows",
                "stg_user__bank_positions",
                "stg_user__country_inputs",
                "stg_user__group_members",
                "stg_user__scenario_cells",
                "stg_world_bank__credit_to_deposits",
                "stg_world_bank__debt_service",
                "stg_world_bank__external_debt",
                "stg_world_bank__gdp",
                "stg_world_bank__private_credit",
                "stg_world_bank__public_debt",
                "stg_world_bank__quarterly_debt",
                "stg_world_bank__ratings",
                "stg_world_bank__recovery_rates",
                "stg_world_bank__reserves",
                "stg_world_bank__short_term_debt",
            ]
        )
    }}
{% endmacro %}

{# The tables in `raw` that hold their cells. dbt knows them only once it has parsed the project. #}
{% macro audited_tables() %}
    {% set tables = [] %}
    {% for name in audited_models() if execute %}
        {% do tables.append(graph.nodes["model.findep." ~ name].sources[0][1]) %}
    {% endfor %}
    {{ return(tables | unique | sort) }}
{% endmacro %}
