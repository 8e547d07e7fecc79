findep:
  target: warehouse
  outputs:
    warehouse:
      type: duckdb
      path: "{{ env_var('FINDEP_DB', 'warehouse.duckdb') }}"
      schema: marts
      threads: 1
      module_paths: ["."]
      plugins:
        - module: loaders.dbt_plugin
      config_options:
        autoinstall_known_extensions: false
        # Lets DuckDB 1.x clients open the file.
        storage_compatibility_version: v1.0.0
        # That method is slow to try, and never wins on columns of short codes.
        disabled_compression_methods: fsst
        # One thread adds floating-point numbers in one order, so builds repeat to the last digit.
        threads: 1
