# Each dataset's own table is declared beside its staging model.
sources:
  - name: raw
    description: >
      What the loaders landed. Cite the publishers when you use their figures.
    tables:
      - name: loads
        description: One row per loaded file, sheet or archive member. An undone load keeps its row.
      - name: origin
        identifier: loads
        description: >
          The table `loads`, read only for whether it holds the sample. Under its own name, a
          further real load does not make every result stale.
      - name: rows_left_out
        description: For each load, how many rows the loader did not land, and why.
      - name: editions
        description: The date of a load's figures, where the file states one or findep fetched it.
      - name: sources
        description: The catalogue entry of each module in `loaders/sources`.
      - name: doubted_loads
        description: Loads that an earlier release accepted and this one would refuse.
