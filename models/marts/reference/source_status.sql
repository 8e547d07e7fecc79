{% set inputs = {
    "crisis_probability_source": "crisis probabilities",
    "loss_given_default_source": "loss rates",
    "capital_source": "bank capital",
    "rwa_source": "risk-weighted assets",
    "assets_source": "bank assets",
    "deposits_to_loans_source": "deposits to loans",
    "domestic_credit_source": "domestic credit",
    "gdp_source": "GDP",
    "reserves_source": "reserves",
    "short_term_debt_source": "short-term debt",
} %}

with
    catalogue as (select * from {{ ref("stg_findep__sources") }}),

    settings as (select * from {{ ref("int_input_settings") }}),

    contents as (
        select
            loads.source,
            count(distinct load_id) as load_count,
            min(cells.period) filter (where cells.outcome = 'kept') as first_period,
            max(cells.period) filter (where cells.outcome = 'kept') as last_period,
            max(loads.loaded_at)::date as last_loaded_on,
            arg_max_null(editions.edition, load_id) as edition,
            bool_or(cells.outcome = 'kept' and cells.period is null) as has_undated_figures,
            -- A figure for the year in which it is published, or a later one, is no outturn.
            bool_or(
                loads.source in ('imf_weo', 'world_bank_debt_service')
                and cells.outcome = 'kept'
                and cells.period >= left(coalesce(editions.edition, loads.loaded_at::varchar), 4)
            ) as has_projections
        from {{ ref("stg_findep__loads") }} as loads
        inner join {{ ref("int_cell_tallies") }} as cells using (load_id)
        left join {{ ref("stg_findep__editions") }} as editions using (load_id)
        where cells.outcome != 'doubted load'
        group by loads.source
    ),

    uses as (
        select
            country_code,
            unnest([{{ inputs | join(", ") }}]) as used,
            unnest({{ inputs.values() | list }}) as input
        from {{ ref("country_risk_inputs") }}
    ),

    counted as (
        select
            case
                when used like 'user%'
                then 'country_inputs'
                when used in ('bis_equity', 'bis_total_assets')
                then 'bis_cbs'
                else used
            end as source,
            input,
            count(distinct country_code) as countries
        from uses
        group by all
    ),

    supplied as (
        select
            source,
            string_agg(
                input || ' for ' || countries || if(countries = 1, ' country', ' countries'),
                ', '
                order by countries desc, input
            ) as inputs_supplied
        from counted
        group by source
    )

select
    source,
    catalogue.title,
    catalogue.credit,
    contents.load_count is not null as is_loaded,
    coalesce(contents.load_count, 0) as load_count,
    contents.first_period,
    contents.last_period,
    catalogue.fills,
    catalogue.remedy,
    contents.last_loaded_on,
    catalogue.final_year,
    if(
        catalogue.is_carried_forward,
        (left(contents.last_period, 4)::integer + settings.max_age_years)::integer,
        null
    ) as serves_until_year,
    contents.edition,
    coalesce(contents.has_projections, false) as has_projections,
    coalesce(contents.has_undated_figures, false) as has_undated_figures,
    supplied.inputs_supplied,
    {{ data_origin() }} as data_origin
from catalogue
cross join settings
left join contents using (source)
left join supplied using (source)
order by source
