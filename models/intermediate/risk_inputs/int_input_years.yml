models:
  - name: int_input_years
    description: |
      One row per year that has exposures, or an input of its own.
    data_tests:
      - unique_key:
          arguments: {columns: [year]}
    columns:
      - name: year
        description: "{{ doc('year') }}"

unit_tests:
  - name: every_source_brings_its_years
    description: >
      Each source adds its year, once. Inputs that do not count, or are for any year, add none, nor
      do claims that make no pair.
    model: int_input_years
    given:
      - input: ref('int_bank_pairs')
        format: csv
        rows: |
          year
          2001
          2001
      - input: ref('stg_bis__consolidated_claims')
        format: csv
        rows: |
          year,item,outcome
          2002,equity,kept
          2011,total_assets,kept
          1991,equity,superseded
          1992,claims,kept
      - input: ref('stg_imf__trade_flows')
        format: csv
        rows: |
          year
          2003
      - input: ref('stg_world_bank__recovery_rates')
        format: csv
        rows: |
          edition
          2004
      - input: ref('stg_user__country_inputs')
        format: csv
        rows: |
          year,item,outcome
          2005,rating,kept
          1993,rating,superseded
          ,rating,kept
          1990,external_debt_usd_mn,kept
      - input: ref('stg_imf__gdp')
        format: csv
        rows: |
          year,outcome
          2006,kept
          1994,superseded
      - input: ref('stg_imf__soundness')
        format: csv
        rows: |
          year,outcome
          2012,kept
          1989,superseded
      - input: ref('stg_world_bank__gdp')
        format: csv
        rows: |
          year,outcome
          2007,kept
          1995,superseded
      - input: ref('stg_world_bank__ratings')
        format: csv
        rows: |
          year,outcome
          2008,kept
          1996,superseded
      - input: ref('stg_world_bank__credit_to_deposits')
        format: csv
        rows: |
          year,outcome
          2009,kept
          1997,superseded
      - input: ref('stg_world_bank__private_credit')
        format: csv
        rows: |
          year,outcome
          2010,kept
          1998,superseded
          2001,kept
    expect:
      format: csv
      rows: |
        year
        2001
        2002
        2003
        2004
        2005
        2006
        2007
        2008
        2009
        2010
        2011
        2012
