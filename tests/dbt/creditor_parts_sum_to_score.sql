with
    parts as (
        select year, country_code, sum(score_part) as total
        from {{ ref("creditor_contributions") }}
        group by year, country_code
    )

select year, country_code, scores.score, parts.total
from {{ ref("dependency_scores") }} as scores
full join parts using (year, country_code)
where (abs(scores.score - parts.total) <= 1e-12) is not true
