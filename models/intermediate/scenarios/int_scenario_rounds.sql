with recursive
    settings as (select * from {{ ref("int_scenario_settings") }}),

    lenders as (select * from {{ ref("int_scenario_lenders") }} where can_react),

    systems as materialized(
        select
            scenario,
            country_code,
            lenders.is_assumed_failed,
            lenders.tier1_usd_mn
            - lenders.direct_loss_usd_mn
            - lenders.home_loss_usd_mn as after_shock_usd_mn,
            lenders.defended_capital_usd_mn,
            lenders.total_assets_usd_mn,
            settings.funding_not_replaced,
            settings.fire_sale_discount
        from lenders
        inner join settings using (scenario)
    ),

    interbank as materialized(
        select scenario, lender_code, borrower_code, interbank_usd_mn, loss_on_failure_usd_mn
        from {{ ref("int_scenario_claims") }}
        where borrower_code in (select country_code from systems)
    ),

    rounds as (
        select
            scenario,
            0 as round,
            country_code,
            0::double as withdrawn,
            0::double as sold,
            0::double as fire_sale_loss,
            0::double as capital,
            is_assumed_failed as has_failed,
            is_assumed_failed::double as deleveraging,
            true as has_moved
        from systems

        union all

        (
            with
                unsettled as (
                    select *
                    from rounds
                    qualify
                        bool_or(has_moved) over (partition by scenario)
                        and round < {{ var("scenario_max_rounds") | int }}
                ),

                withdrawals as (
                    select
                        interbank.scenario,
                        interbank.borrower_code as country_code,
                        sum(
                            unsettled.deleveraging * interbank.interbank_usd_mn
                            order by interbank.lender_code
                        ) as usd_mn
                    from interbank
                    inner join
                        unsettled
                        on interbank.scenario = unsettled.scenario
                        and interbank.lender_code = unsettled.country_code
                    group by interbank.scenario, interbank.borrower_code
                ),

                write_offs as (
                    select
                        interbank.scenario,
                        interbank.lender_code as country_code,
                        sum(
                            interbank.loss_on_failure_usd_mn order by interbank.borrower_code
                        ) as usd_mn
                    from interbank
                    inner join
                        unsettled
                        on interbank.scenario = unsettled.scenario
                        and interbank.borrower_code = unsettled.country_code
                    where unsettled.has_failed
                    group by interbank.scenario, interbank.lender_code
                )

            select
                scenario,
                unsettled.round + 1,
                country_code,
                coalesce(withdrawals.usd_mn, 0) as next_withdrawn,
                funding_not_replaced * next_withdrawn / (1 - fire_sale_discount) as next_sold,
                fire_sale_discount * next_sold as next_sale_loss,
                after_shock_usd_mn
                - coalesce(write_offs.usd_mn, 0)
                - next_sale_loss as next_capital,
                is_assumed_failed or next_capital <= 0 as next_failed,
                least(
                    greatest(
                        1 - next_capital / defended_capital_usd_mn,
                        next_sold / total_assets_usd_mn,
                        is_assumed_failed::double
                    ),
                    1
                ) as next_deleveraging,
                next_deleveraging - unsettled.deleveraging > 1e-13
                or next_failed != unsettled.has_failed
            from unsettled
            inner join systems using (scenario, country_code)
            left join withdrawals using (scenario, country_code)
            left join write_offs using (scenario, country_code)
        )
    )

select
    scenario,
    round,
    country_code,
    withdrawn as funding_withdrawn_usd_mn,
    sold as assets_sold_usd_mn,
    capital as capital_usd_mn,
    if(
        round = {{ var("scenario_max_rounds") | int }} and has_moved,
        error('The scenario ' || scenario || ' has not converged after ' || round || ' rounds.'),
        deleveraging
    ) as deleveraging,
    fire_sale_loss as fire_sale_loss_usd_mn,
    has_failed,
    round = max(round) over (partition by scenario) as is_steady_state
from rounds
where round > 0
order by scenario, round, country_code
