"""Limits that stop a damaged or unrelated file early. Each lies well above the real bulk files."""

LINE_BYTES = 1 << 20
COLUMNS = 5_000
TITLE_ROWS = 50
EXPANDED_BYTES = 100 << 30
EXPANSION_RATIO = 500
RATIO_APPLIES_FROM_BYTES = 64 << 20
WORKBOOK_BYTES = 2 << 30
NESTED_ARCHIVE_BYTES = 256 << 20
NESTED_ARCHIVES = 3
WORKSHEET_ROWS = 1 << 20
