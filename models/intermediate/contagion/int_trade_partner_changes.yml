models:
  - name: int_trade_partner_changes
    description: >
      One row per flow, country and year but its first: the partners that entered or left the data.
      It stands apart from `trade_exposure` so that a new probability does not run it again.
    columns:
      - {name: flow, description: "`exports` or `imports`."}
      - {name: country_code, description: "{{ doc('country_code') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: previous_period, description: The last year before it with such a flow.}
      - {name: entered_partners, description: "{{ doc('entered_partners') }}"}
      - {name: entered_share, description: "{{ doc('entered_share') }}"}
      - {name: left_partners, description: "{{ doc('left_partners') }}"}
      - {name: left_share, description: "{{ doc('left_share') }}"}

unit_tests:
  - name: partners_enter_and_leave_since_the_previous_period
    description: >
      EL skips 2022, when SE and FR leave and IT and AT enter. A zero is no partner. Its imports are
      its own, and DE's and FR's mirror EL's exports.
    model: int_trade_partner_changes
    given:
      - input: ref('stg_imf__trade_flows')
        format: csv
        rows: |
          year,country_code,partner_code,item,amount_usd_mn,outcome
          2020,EL,DE,exports,60,kept
          2020,EL,FR,exports,40,kept
          2021,EL,DE,exports,2,kept
          2021,EL,FR,exports,1,kept
          2021,EL,SE,exports,5,kept
          2023,EL,DE,exports,13,kept
          2023,EL,IT,exports,2,kept
          2023,EL,AT,exports,1,kept
          2023,EL,SE,exports,0,kept
          2023,EL,US,exports,9,superseded
          2021,EL,DE,imports,7,kept
          2022,EL,US,imports,3,kept
          2022,EL,CA,imports,3,kept
    expect:
      format: csv
      rows: |
        flow,country_code,year,previous_period,entered_partners,entered_share,left_partners,left_share
        exports,EL,2021,2020,SE,0.625,,0
        exports,EL,2023,2021,"IT, AT",0.1875,"SE, FR",0.75
        imports,EL,2022,2021,"CA, US",1,DE,1
        imports,DE,2021,2020,,0,,0
        imports,DE,2023,2021,,0,,0
        imports,FR,2021,2020,,0,,0
