models:
  - name: int_bank_claims_filled
    description: |
      One row per quarter, lender and borrower: `int_bank_claims`, with the stand-ins of
      `missing_pairs` for missing total claims, whatever `fill_missing_pairs` says.

      No other item is ever filled. A filled row keeps the other items that were published for it, so
      a model that reads those without stand-ins must blank `claims_usd_mn` where `is_filled`, and
      not drop the row.
    data_tests:
      - unique_key:
          name: unique_key_int_bank_claims_filled
          arguments:
            columns: [period, lender_code, borrower_code]
            as_many_as: >-
              select period, lender_code, borrower_code from {{ ref('int_bank_claims') }}
              union select period, creditor_code, country_code from {{ ref('missing_pairs') }}
              where dataset = 'consolidated'
    columns:
      - name: period
        description: "{{ doc('period') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: lender_code
        description: "{{ doc('lender_code') }}"
      - name: borrower_code
        description: "{{ doc('borrower_code') }}"
      - name: claims_usd_mn
        description: Guarantor-basis claims or their stand-in, in USD millions.
      - name: claims_on_banks_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: claims_on_officials_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: claims_on_private_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: international_claims_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: local_currency_claims_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: derivatives_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: guarantees_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: commitments_usd_mn
        description: "As published: see `int_bank_claims`."
      - name: is_filled
        description: "`claims_usd_mn` is a stand-in from another quarter."

unit_tests:
  - name: stand_ins_join_the_published_items
    description: >
      FR is published, BE has guarantees but no claims, IT has nothing, and ES has no stand-in.
    model: int_bank_claims_filled
    given:
      - input: ref('int_bank_claims')
        format: csv
        rows: |
          period,year,lender_code,borrower_code,claims_usd_mn,guarantees_usd_mn
          2013-Q1,2013,NL,FR,10,1
          2013-Q1,2013,NL,BE,,2
          2013-Q1,2013,NL,ES,,3
      - input: ref('missing_pairs')
        format: csv
        rows: |
          dataset,period,year,creditor_code,country_code,nearest_usd_mn
          consolidated,2013-Q1,2013,NL,BE,20
          consolidated,2013-Q1,2013,NL,IT,30
          banking,2013,2013,NL,ES,40
    expect:
      format: csv
      rows: |
        period,year,lender_code,borrower_code,claims_usd_mn,guarantees_usd_mn,is_filled
        2013-Q1,2013,NL,FR,10,1,false
        2013-Q1,2013,NL,BE,20,2,true
        2013-Q1,2013,NL,ES,,3,false
        2013-Q1,2013,NL,IT,30,,true
