"""The report's answers: for every country and period at once, where the terminal asks for one.

The page takes in every module here. Figures are the marts' own, and sentences are the terminal's.

    tables(con, full_years)   rows by a table's name, which the scripts read with `rows(name)`
    words(con, years)         optional: texts and settings, which they read from `REPORT.words`
"""
