select source, title, credit, fills, remedy, is_optional, supplies, is_carried_forward, final_year
from {{ source("raw", "sources") }}
order by source
