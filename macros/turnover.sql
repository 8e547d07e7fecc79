{#
    A query with a row for each year and `debtor` that follows a year with claims: the creditors that
    entered, and those that left, each in the channel in which they weigh most.
#}
{% macro creditor_turnover(positions, debtor) -%}
    select
        year,
        {{ debtor }},
        first(entered_partners order by entered_share desc, channel) as entered_creditors,
        max(entered_share) as entered_share,
        first(left_partners order by left_share desc, channel) as left_creditors,
        max(left_share) as left_share
    from
        (
            {{ partner_changes(positions, "channel, " ~ debtor, "year", "creditor_code", "position_usd_mn") }}
        )
    where previous_period = year - 1
    group by year, {{ debtor }}
{%- endmacro %}
