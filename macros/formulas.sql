{#
    `channel_concentration` and `dependency_scores` write the paper's formulas out. These two macros
    repeat them for variants and groups, and the test `shared_formulas_give_the_core` holds them equal.

    Herfindahl-Hirschman index: the sum of squared shares, from amounts or from any subset of shares.
#}
{% macro hhi(amount) -%} sum({{ amount }} ^ 2) / sum({{ amount }}) ^ 2 {%- endmacro %}

{# The mean of the channels' values, weighted by volume. A lone channel keeps its value exactly. #}
{% macro volume_weighted(value, volume) -%}
    if(count(*) = 1, max({{ value }}), sum({{ value }} * {{ volume }}) / sum({{ volume }}))
{%- endmacro %}

{# One channel's value, from rows grouped over channels. #}
{% macro of_channel(channel, value) -%}
    max({{ value }}) filter (where channel = '{{ channel }}')
{%- endmacro %}

{# The part of an amount for which a condition holds. Null where the whole is zero or unknown. #}
{% macro share_where(amount, condition) -%}
    sum(if({{ condition }}, {{ amount }}, 0)) / nullif(sum({{ amount }}), 0)
{%- endmacro %}

{# The basis that all of a country's pairs share, or `mixed`. #}
{% macro common_basis() -%} if(count(distinct basis) > 1, 'mixed', max(basis)) {%- endmacro %}

{# Scale a measure to sum to 1 over a network. Null where it is zero for every country. #}
{% macro network_share(measure) -%}
    {{ measure }} / nullif(sum({{ measure }}) over (partition by network, period), 0)
{%- endmacro %}

{# A score that rests on too few creditors, or too little money, to say much. #}
{% macro is_thin(creditor_count, volume_usd_mn) -%}
    ({{ creditor_count }} < 3 or {{ volume_usd_mn }} < 100)
{%- endmacro %}

{#
    A member's rank among the EU-27 within each group of the columns `within`: 1 for the highest
    value, and shared by equals. Null for other countries. The rows must have `is_eu27`.
#}
{% macro eu_rank(value, within) -%}
    if(is_eu27, rank() over (partition by {{ within }}, is_eu27 order by {{ value }} desc), null)
{%- endmacro %}

{# How many members that rank is among. #}
{% macro eu_ranked_among(within) -%}
    if(is_eu27, count(*) over (partition by {{ within }}, is_eu27), null)
{%- endmacro %}

{# The rank among the year's scores with the same `peers`, and their number. A thin one has none. #}
{% macro comparable_rank(score, peers) -%}
    {% set among = "partition by year, is_thin, " ~ peers %}
    if(is_thin, null, rank() over ({{ among }} order by {{ score }} desc)) as comparable_rank,
    if(is_thin, null, count(*) over ({{ among }})) as comparable_among
{%- endmacro %}

{# Which channels a score rests on, from rows grouped over channels. #}
{% macro score_basis() -%} if(count(*) = 2, 'both', max(channel) || '_only') {%- endmacro %}

{# The channel that none of the scores in a window has. Null if both occur. #}
{% macro missing_channel(basis, window) -%}
    case
        when bool_and({{ basis }} = 'portfolio_only') over ({{ window }})
        then 'banking'
        when bool_and({{ basis }} = 'banking_only') over ({{ window }})
        then 'portfolio'
    end
{%- endmacro %}
