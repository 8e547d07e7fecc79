name: findep
# The version of findep, kept only here. The method has its own: ISI v0.1.
version: &version "0.2.0"
profile: findep
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  # A unit test or a reconciliation is about all of its inputs, so run it only when all are built.
  indirect_selection: buildable

# docs/reference.md explains each variable.
vars: &defaults
  max_channel_ratio: 200
  fill_missing_pairs: false
  max_input_age_years: 3
  rating_curve_intercept: 1.487
  rating_curve_slope: 0.1944
  default_loss_given_default: null
  minimum_capital_ratio: 0.08
  minimum_leverage_ratio: 0.03
  funding_not_replaced: 0.35
  fire_sale_discount: 0.5
  interbank_share: 0.2
  loss_on_failed_banks: null
  home_loss_share: 0
  failed_countries: []
  scenario_exposure: claims
  scenario_period: latest
  scenario_max_rounds: 1000
  network_periods: [latest]
  key_borrower_quota: 0.25
  key_borrower_quota_basis: loans
  key_borrower_weight_by_probability: false

on-run-start:
  - "{{ start_build() }}"
on-run-end:
  - "{{ finish_build(results) }}"
  - "{{ report_sources() }}"

# Every model is a table. A view would hold the file's name, and break when the file is renamed.
# A folder's tag is its subject, as in `dbt build --select +tag:networks`.
models:
  findep:
    +materialized: table
    +persist_docs: {relation: true, columns: true}
    staging:
      +schema: staging
      +tags: staging
    intermediate:
      +schema: intermediate
      audit: {+tags: reference}
      contagion: {+tags: contagion}
      debt: {+tags: debt}
      dependency: {+tags: dependency}
      gaps: {+tags: gaps}
      networks: {+tags: networks}
      record: {+tags: record}
      reference: {+tags: reference}
      deprecated: {+tags: reference}
      risk_inputs: {+tags: contagion}
      scenarios: {+tags: scenarios}
      withdrawal: {+tags: withdrawal}
    marts:
      +schema: marts
      +access: public
      # By folder, so that a model of your own in `marts/` needs no list of columns.
      contagion: {+tags: contagion, +contract: &contract {enforced: true}}
      debt: {+tags: debt, +contract: *contract}
      dependency: {+tags: dependency, +contract: *contract}
      gaps: {+tags: gaps, +contract: *contract}
      networks: {+tags: networks, +contract: *contract}
      record: {+tags: record, +contract: *contract}
      scenarios: {+tags: scenarios, +contract: *contract}
      withdrawal: {+tags: withdrawal, +contract: *contract}
      reference:
        +tags: reference
        +contract: *contract
        build_settings:
          +meta: {defaults: *defaults}
        citation:
          +meta: {findep_version: *version}

seeds:
  findep:
    +schema: seeds
    +full_refresh: true
    +persist_docs: {relation: true, columns: true}
