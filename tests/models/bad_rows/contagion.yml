# For each data test, a statement that puts rows in the sample which the test must catch.
trade_is_plausible_beside_gdp: >
  update marts.trade_exposure set gdp_usd_mn = gdp_usd_mn / 1000
capital_is_below_assets: >
  update marts.country_risk_inputs set tier1_usd_mn = tier1_usd_mn * 1000
