"""Write loans, each (debtor, creditor, series, year, dollars), as the IDS bulk file has them."""

BULK = ["Country Code", "Country Name", "Counterpart-Area Name", "Counterpart-Area Code"]
BULK += ["Series Name", "Series Code"]


def owed(debtor, year, **series):
    """From each series' {creditor: USD millions}."""
    return [
        (debtor, creditor, name, year, int(millions * 1e6))
        for name, creditors in series.items()
        for creditor, millions in creditors.items()
    ]


def bulk(loans, years=None):
    years = years or sorted({loan[3] for loan in loans})
    rows = {}
    for debtor, creditor, series, year, dollars in loans:
        start = debtor, "A debtor", "A creditor\xa0", creditor, "A series", f"DT.DOD.{series}.CD"
        rows.setdefault(start, {})[year] = str(dollars)
    lines = [[*start, *(values.get(year, "") for year in years)] for start, values in rows.items()]
    return [[*BULK, *map(str, years)], *lines]
