{# Every table and view in the warehouse. Its stamp changes if someone replaces it. #}
{% macro existing_relations() %}
    select
        format('"{}"."{}"', lower(schema_name), lower(table_name)) as relation,
        lower(schema_name) as schema_name,
        lower(table_name) as table_name,
        'table' as kind,
        coalesce(md5(comment), 'no comment') as stamp
    from duckdb_tables()
    where database_name = current_database()
    union all
    select
        format('"{}"."{}"', lower(schema_name), lower(view_name)),
        lower(schema_name),
        lower(view_name),
        'view',
        md5(sql)
    from duckdb_views()
    where database_name = current_database() and not internal
{% endmacro %}

{# Those that this project made. No other is ever replaced or dropped. #}
{% macro own_relations() %}
    select existing.*
    from ({{ existing_relations() }}) as existing
    semi join
        intermediate.build_steps as steps
        on steps.relation = existing.relation
        and steps.stamp in ('being made', existing.stamp)
{% endmacro %}

{#
    Create `intermediate.build_steps` if there is none. The first two releases kept no such list,
    so it then starts with their tables, each of which has a comment.
#}
{% macro create_steps() %}
    create schema if not exists intermediate;
    create table if not exists intermediate.build_steps as
    with
        existing as ({{ existing_relations() }}),

        lists as (
            select unnest(split({{ text_literal(first_release_tables()) }}, ';')) as list
            where '"marts"."load_audit"' in (select relation from existing)
            union all
            select unnest(split({{ text_literal(second_release_tables()) }}, ';'))
            where '"staging"."stg_findep__origin"' in (select relation from existing)
        )

    select
        relation as step, table_name as name, kind, schema_name, relation,
        []::varchar[] as parents, stamp, true as is_pending, '' as inputs
    from existing
    semi join
        lists
        on contains(lists.list, schema_name || ':')
        and list_contains(regexp_extract_all(lists.list, '\w+'), table_name)
    where kind = 'table' and stamp != 'no comment';
{% endmacro %}

-- fmt: off
{% macro first_release_tables() %}
    seeds: area_codes country_list scenario_shocks scenarios source_catalogue;
    staging: stg_bis__consolidated_claims stg_bis__locational_claims stg_findep__loads
        stg_findep__rows_left_out stg_imf__gdp stg_imf__portfolio_holdings stg_imf__trade_flows
        stg_user__bank_positions stg_user__country_inputs stg_world_bank__gdp
        stg_world_bank__recovery_rates;
    intermediate: int_bank_claims int_bank_pairs int_centralities int_channel_bounds
        int_graph_measures int_key_borrower_index int_lender_indexes int_lender_quotas
        int_network_settings int_pivot_intensities int_positions int_scenario_claims
        int_scenario_lenders int_scenario_loss_rates int_scenario_problems
        int_scenario_settings int_user_bank_positions;
    marts: channel_concentration countries country_risk_inputs coverage_audit
        creditor_contributions creditor_shares dependency_scores downstream_exposure
        downstream_exposure_bilateral emerging_market_exposure
        emerging_market_exposure_bilateral isi_v01_scores key_borrowers load_audit
        network_centrality network_edges network_lenders non_eu_scores pivotal_borrowers
        revisions scenario_bilateral scenario_borrowers scenario_lenders scenario_rounds
        scenario_summary score_bounds score_changes source_status trade_exposure
        trade_exposure_bilateral unknown_codes upstream_exposure upstream_exposure_bilateral
{% endmacro %}

{% macro second_release_tables() %}
    seeds: financial_centres;
    staging: stg_findep__doubted_loads stg_findep__origin stg_findep__sources
        stg_user__scenario_cells stg_world_bank__credit_to_deposits
        stg_world_bank__private_credit stg_world_bank__ratings;
    intermediate: int_bank_capital int_bank_claims_filled int_capital_inputs int_cell_tallies
        int_chosen_inputs int_downstream_pairs int_input_settings int_input_years
        int_pair_values int_scenario_borrowers int_scenario_cuts int_scenario_failures
        int_scenario_list int_scenario_outcomes int_scenario_rounds int_scenario_shocks
        int_scenario_totals int_user_inputs int_user_scenario_shocks int_user_scenarios
        int_variant_positions;
    marts: bank_balance_sheets breaking_points creditor_changes failure_borrowers
        failure_impacts lender_coverage missing_pairs score_sensitivity systemic_importance
{% endmacro %}
-- fmt: on
