models:
  - name: int_input_settings
    description: |
      One row: the variables that turn public data into risk inputs. An impossible value fails the
      build here, with the variable's name.
    columns:
      - name: max_age_years
        description: For how many years after its own a public value serves.
      - name: curve_intercept
        description: a in P = 1 / (1 + exp(a + b × rating)).
      - name: curve_slope
        description: b in that curve.
      - name: default_loss_given_default
        description: The LGD of countries that have none. Null leaves them without.

unit_tests:
  - name: each_variable_has_its_column
    description: >
      The ends of the allowed ranges pass.
    model: int_input_settings
    overrides:
      vars:
        max_input_age_years: 0
        rating_curve_intercept: -2.5
        rating_curve_slope: 0.25
        default_loss_given_default: 1
    given:
      - {input: ref('stg_findep__origin'), rows: []}
    expect:
      format: csv
      rows: |
        max_age_years,curve_intercept,curve_slope,default_loss_given_default
        0,-2.5,0.25,1
