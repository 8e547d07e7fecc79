select country_code, name, iso2, iso3, is_eu27, is_euro_area, economy_group, is_former
from {{ ref("country_list") }}
order by country_code
