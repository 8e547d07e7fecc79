with
    flows as (select * from {{ ref("trade_exposure_bilateral") }}),

    inputs as (select * from {{ ref("country_risk_inputs") }}),

    export_changes as (select * from {{ ref("int_trade_partner_changes") }} where flow = 'exports'),

    import_changes as (select * from {{ ref("int_trade_partner_changes") }} where flow = 'imports'),

    totals as (
        select
            year,
            country_code,
            sum(amount_usd_mn) filter (where flow = 'exports') as exports_usd_mn,
            sum(amount_usd_mn) filter (where flow = 'imports') as imports_usd_mn,
            sum(risk_weighted_usd_mn) filter (where flow = 'exports') as exports_at_risk,
            sum(risk_weighted_usd_mn) filter (where flow = 'imports') as imports_at_risk,
            {{ share_where("amount_usd_mn", "crisis_probability is not null") }} as risk_coverage,
            {{ share_where("if(flow = 'exports', amount_usd_mn, 0)", "crisis_probability is not null") }}
            as export_risk_coverage,
            {{ share_where("if(flow = 'imports', amount_usd_mn, 0)", "crisis_probability is not null") }}
            as import_risk_coverage,
            if(bool_or(is_mirrored), 'mirrored_imports', 'reported') as basis,
            {{ probability_sources("true") }}
        from flows
        group by year, country_code
    ),

    indicators as (
        select
            totals.*,
            inputs.gdp_usd_mn,
            totals.exports_at_risk / inputs.gdp_usd_mn as export_indicator,
            totals.imports_at_risk / inputs.gdp_usd_mn as import_indicator
        from totals
        left join inputs using (year, country_code)
    ),

    exports as (
        select
            year,
            country_code,
            exports_usd_mn as exposure_usd_mn,
            'reported' as basis,
            export_risk_coverage as risk_coverage
        from totals
    ),

    imports as (
        select
            year,
            country_code,
            imports_usd_mn as exposure_usd_mn,
            basis,
            import_risk_coverage as risk_coverage
        from totals
    ),

    export_breaks as ({{ exposure_breaks("exports", "export_changes", "year", "export_") }}),

    import_breaks as ({{ exposure_breaks("imports", "import_changes", "year", "import_") }})

select
    year,
    country_code,
    exports_usd_mn,
    imports_usd_mn,
    gdp_usd_mn,
    export_indicator,
    import_indicator,
    avg(export_indicator) over all_countries as export_sample_mean,
    avg(import_indicator) over all_countries as import_sample_mean,
    export_indicator / nullif(export_sample_mean, 0) as export_to_mean,
    import_indicator / nullif(import_sample_mean, 0) as import_to_mean,
    basis,
    risk_coverage,
    export_risk_coverage,
    import_risk_coverage,
    median(export_indicator) over all_countries as export_sample_median,
    median(import_indicator) over all_countries as import_sample_median,
    export_indicator / nullif(export_sample_median, 0) as export_to_median,
    import_indicator / nullif(import_sample_median, 0) as import_to_median,
    exports_usd_mn > gdp_usd_mn as exports_exceed_gdp,
    imports_usd_mn > gdp_usd_mn as imports_exceed_gdp,
    probability_sources,
    has_mixed_probabilities,
    export_breaks.* exclude (year, country_code),
    import_breaks.* exclude (year, country_code),
    {{ is_large_gap("1 - export_risk_coverage") }} as export_has_low_risk_coverage,
    {{ is_large_gap("1 - import_risk_coverage") }} as import_has_low_risk_coverage,
    {{ data_origin() }} as data_origin
from indicators
left join export_breaks using (year, country_code)
left join import_breaks using (year, country_code)
window all_countries as (partition by year)
order by year, country_code
