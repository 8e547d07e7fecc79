models:
  - name: scenario_borrowers
    description: |
      One row per scenario and borrower: the foreign credit that it loses.

          credit cut = (1 − λ_j) · Σ_i d_i·X_ij
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, country_code]}
      - fractions:
          arguments: {required: [reacting_share, credit_cut_to_claims]}
      - non_negative:
          arguments:
            columns: [credit_cut_usd_mn, credit_cut_to_gdp]
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: period
        data_type: varchar
        description: "{{ doc('period') }}"
      - name: country_code
        data_type: varchar
        description: "{{ doc('country_code') }}"
      - name: credit_cut_usd_mn
        data_type: double
        description: Credit withdrawn by the lenders that can react, in USD millions.
      - name: credit_cut_to_gdp
        data_type: double
        description: That cut as a share of GDP.
      - name: credit_cut_to_claims
        data_type: double
        description: That cut as a share of the claims on it.
      - name: claims_usd_mn
        data_type: double
        description: Guarantor-basis claims, in USD millions.
      - name: loss_usd_mn
        data_type: double
        description: Claims lost to the shock, in USD millions.
      - name: reacting_share
        data_type: double
        description: >
          The share of the claims on it whose lender can react. The cut says nothing of the rest.
      - name: data_origin
        data_type: varchar
        description: "{{ doc('data_origin') }}"

unit_tests:
  - name: cuts_add_up_by_borrower
    description: >
      Two lenders cut 30 and 2, over GDP 128. A third, with half of the claims, cannot react.
    model: scenario_borrowers
    given:
      - input: ref('scenario_bilateral')
        format: csv
        rows: |
          scenario,year,borrower_code,claims_usd_mn,credit_cut_usd_mn
          s,2024,IT,60,30
          s,2024,IT,40,2
          s,2024,IT,100,
      - input: ref('country_risk_inputs')
        format: csv
        rows: |
          year,country_code,gdp_usd_mn
          2024,IT,128
    expect:
      format: csv
      rows: |
        credit_cut_usd_mn,credit_cut_to_gdp,reacting_share
        32,0.25,0.5
