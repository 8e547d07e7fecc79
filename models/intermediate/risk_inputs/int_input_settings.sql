-- If a model with a unit test runs first, dbt counts every unit test twice in "1 of N". So:
-- depends_on: {{ ref("stg_findep__origin") }}
{% set default_lgd = var("default_loss_given_default") %}

select
    {{
        checked_number(
            "max_input_age_years",
            var("max_input_age_years"),
            "number >= 0 and number = floor(number)",
            "a whole number of at least 0",
        )
    }} as max_age_years,
    {{ checked_number("rating_curve_intercept", var("rating_curve_intercept"), "true", "a finite number") }}
    as curve_intercept,
    {{
        checked_number(
            "rating_curve_slope",
            var("rating_curve_slope"),
            "number >= 0",
            "at least 0, so that a better rating is never riskier",
        )
    }} as curve_slope,
    {% if default_lgd is none %} null::double
    {% else %}
        {{
            checked_number(
                "default_loss_given_default",
                default_lgd,
                "number between 0 and 1",
                "null or a fraction from 0 to 1",
            )
        }}
    {% endif %} as default_loss_given_default
