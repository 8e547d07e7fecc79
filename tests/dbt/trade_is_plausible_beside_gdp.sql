select year, median(exports_usd_mn / gdp_usd_mn) as median_exports_to_gdp
from {{ ref("trade_exposure") }}
group by year
having median_exports_to_gdp > 20 or max(exports_usd_mn / gdp_usd_mn) < 1e-5
