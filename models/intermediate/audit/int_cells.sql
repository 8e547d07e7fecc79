{{ config(materialized="ephemeral") }}

{% for name in audited_models() %}
    {% set audit = graph.nodes["model.findep." ~ name].config.meta.audit if execute else {} %}
    select
        load_id,
        {{ audit.get("item", "item") }} as item,
        {{ audit.period }}::varchar as period,
        {{ audit.from_code }} as from_code,
        {{ audit.get("to_code", "null") }}::varchar as to_code,
        {{ audit.value }} as value,
        {{ audit.get("is_amount", "true") }} as is_amount,
        outcome
    from {{ ref(name) }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
