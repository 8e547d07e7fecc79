with
    triggers as (select * from {{ ref("int_scenario_totals") }}),

    others as (
        select *, least(loss_usd_mn, tier1_usd_mn) as capped_loss_usd_mn
        from {{ ref("failure_impacts") }}
        where country_code != trigger_code and loss_usd_mn is not null
    ),

    caused as (
        select
            trigger_code,
            sum(capped_loss_usd_mn) / sum(tier1_usd_mn) as contagion_index,
            count(*) filter (where has_failed) as failures_caused
        from others
        group by trigger_code
    ),

    suffered as (
        select
            country_code as trigger_code,
            avg(capped_loss_usd_mn / tier1_usd_mn) as vulnerability_index,
            count(*) filter (where has_failed) as failures_suffered
        from others
        group by country_code
    )

select
    triggers.period,
    trigger_code as country_code,
    caused.contagion_index,
    suffered.vulnerability_index,
    caused.failures_caused,
    suffered.failures_suffered,
    triggers.failed_lenders,
    triggers.credit_cut_usd_mn,
    triggers.capital_shortfall_usd_mn,
    triggers.rounds,
    triggers.non_reacting_lenders,
    triggers.non_reacting_share,
    triggers.filled_share,
    triggers.scenario,
    triggers.title,
    {{ data_origin() }} as data_origin,
    triggers.unseen_cut_usd_mn
from triggers
left join caused using (trigger_code)
left join suffered using (trigger_code)
where trigger_code is not null
order by triggers.period, country_code
