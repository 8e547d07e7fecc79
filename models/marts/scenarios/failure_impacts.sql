with
    triggers as (select * from {{ ref("int_scenario_settings") }} where trigger_code is not null),

    outcomes as (select * from {{ ref("int_scenario_outcomes") }})

select
    outcomes.period,
    triggers.trigger_code,
    outcomes.country_code,
    outcomes.loss_usd_mn,
    outcomes.loss_usd_mn / outcomes.tier1_usd_mn as loss_to_capital,
    outcomes.has_failed,
    outcomes.failure_round,
    outcomes.credit_cut_usd_mn,
    outcomes.deleveraging,
    outcomes.cut_reason,
    outcomes.tier1_usd_mn,
    outcomes.capital_shortfall_usd_mn,
    outcomes.failed_bank_loss_usd_mn,
    outcomes.fire_sale_loss_usd_mn,
    outcomes.can_react,
    outcomes.filled_share,
    {{ known_loss() }} as known_loss_usd_mn,
    {{ data_origin() }} as data_origin,
    outcomes.unseen_loss_usd_mn,
    outcomes.unseen_total_loss_usd_mn,
    outcomes.unseen_cut_usd_mn,
    outcomes.has_large_unseen_loss
from triggers
inner join outcomes using (scenario)
order by outcomes.period, triggers.trigger_code, outcomes.country_code
