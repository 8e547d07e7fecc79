{{ config(severity="warn") }}

select source, code, cells, amount_usd_mn
from {{ ref("unknown_codes") }}
