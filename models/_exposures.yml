exposures:
  - name: report
    label: The report
    type: dashboard
    description: >
      `findep report FILE.html` writes one page that works offline.
    owner: {name: findep}
    depends_on:
      - ref('channel_concentration')
      - ref('countries')
      - ref('coverage_audit')
      - ref('creditor_contributions')
      - ref('creditor_shares')
      - ref('dependency_scores')
      - ref('downstream_exposure')
      - ref('emerging_market_exposure')
      - ref('isi_v01_scores')
      - ref('key_borrowers')
      - ref('load_audit')
      - ref('network_centrality')
      - ref('non_eu_scores')
      - ref('scenario_borrowers')
      - ref('scenario_summary')
      - ref('score_bounds')
      - ref('score_changes')
      - ref('source_status')
      - ref('trade_exposure')
      - ref('unknown_codes')
      - ref('upstream_exposure')

  - name: exports
    label: The exports
    type: application
    description: >
      `findep export DIR` writes the nine ISI v0.1 files and these tables as CSV, Parquet or xlsx,
      with a manifest of inputs and checksums.
    owner: {name: findep}
    depends_on:
      - ref('channel_concentration')
      - ref('countries')
      - ref('country_risk_inputs')
      - ref('coverage_audit')
      - ref('creditor_contributions')
      - ref('creditor_shares')
      - ref('dependency_scores')
      - ref('downstream_exposure')
      - ref('downstream_exposure_bilateral')
      - ref('emerging_market_exposure')
      - ref('emerging_market_exposure_bilateral')
      - ref('isi_v01_scores')
      - ref('key_borrowers')
      - ref('load_audit')
      - ref('network_centrality')
      - ref('network_edges')
      - ref('network_lenders')
      - ref('non_eu_scores')
      - ref('pivotal_borrowers')
      - ref('scenario_bilateral')
      - ref('scenario_borrowers')
      - ref('scenario_lenders')
      - ref('scenario_rounds')
      - ref('scenario_summary')
      - ref('score_bounds')
      - ref('score_changes')
      - ref('source_status')
      - ref('trade_exposure')
      - ref('trade_exposure_bilateral')
      - ref('unknown_codes')
      - ref('upstream_exposure')
      - ref('upstream_exposure_bilateral')
