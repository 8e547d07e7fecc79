anchors:
  - &cell_columns
    - name: load_id
      description: "{{ doc('load_id') }}"
    - name: line
      description: The row of the file that held the cell.
    - name: series
      description: The publisher's series key without its countries, or the user's column heading.
    - name: item
      description: What the series measures.
    - name: reporter
      description: The reporting country, in the publisher's own code.
    - name: counterpart
      description: The counterpart country, in the publisher's own code, if the source has one.
    - name: period
      description: A year or a quarter. Null in country inputs that hold for any year.
    - name: value
      description: The number as published. Null if blank or suppressed.
    - name: unit_multiplier
      description: The value's unit as a power of ten of US dollars. Null for a rate.
    - name: status
      description: "{{ doc('status') }}"

sources:
  - name: raw
    description: >
      What the loaders landed. Each load adds rows and overwrites none, so every earlier value
      stays here. Cite the publishers when you use their figures.
    tables:
      - name: bis_lbs
        description: >
          Cross-border bank claims at year end. Source: Bank for International Settlements,
          locational banking statistics (WS_LBS_D_PUB). Reuse is free if the BIS is cited.
        columns: *cell_columns
      - name: imf_pip
        description: >
          Holdings of debt securities at year end. Source: International Monetary Fund, Portfolio
          Investment Positions by Counterpart Economy (formerly CPIS). The IMF asks for
          attribution, and for permission before commercial reuse.
        columns: *cell_columns
      - name: bis_cbs
        description: >
          Banks' worldwide claims by nationality, each quarter. Source: Bank for International
          Settlements, consolidated banking statistics (WS_CBS_PUB).
        columns: *cell_columns
      - name: imf_imts
        description: >
          Annual trade in goods by partner. Source: International Monetary Fund, International
          Trade in Goods (formerly Direction of Trade Statistics).
        columns: *cell_columns
      - name: imf_weo
        description: >
          GDP at current prices, projections included. Source: International Monetary Fund, World
          Economic Outlook.
        columns: *cell_columns
      - name: world_bank_gdp
        description: "GDP in current dollars. Source: World Bank, World Development Indicators."
        columns: *cell_columns
      - name: doing_business
        description: "Recovery rates in insolvency. Source: World Bank, Doing Business."
        columns: *cell_columns
      - name: country_inputs
        description: The user's own crisis probabilities, loss rates, ratios and bank capital.
        columns: *cell_columns
      - name: bank_positions
        description: The user's own bilateral bank positions.
        columns: *cell_columns
      - name: loads
        description: One row per loaded file, sheet or archive member. An undone load keeps its row.
      - name: rows_left_out
        description: For each load, how many rows the loader did not land, and why.
