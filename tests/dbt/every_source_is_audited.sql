{% set staging = graph.nodes.values() | selectattr("config.meta.audit", "defined") if execute else [] %}
{% set lacking = staging | map(attribute="name") | reject("in", audited_models()) | list %}

select 'The list lacks the model ' || unnest({{ lacking }}::varchar[]) as problem
union all
select 'No listed model reads raw.' || source
from {{ ref("stg_findep__sources") }}
where not list_contains({{ audited_tables() }}::varchar[], source)
