{{ config(schema="seeds") }}

select source, title, credit, fills, remedy
from {{ ref("stg_findep__sources") }}
order by source
