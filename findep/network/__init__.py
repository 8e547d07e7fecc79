"""The key borrower index of Aleskerov and others, for any network of loans.

>>> from findep.network import key_borrower_index
>>> loans = [("L", "A", 400), ("L", "B", 300), ("L", "C", 1000)]
>>> max(key_borrower_index(loans), key=lambda row: row["key_borrower_index"])["borrower"]
'C'
"""

from findep.network.analysis import key_borrower_index
from findep.network.kernel import Method, Pivots, pivot_intensities

__all__ = ["Method", "Pivots", "key_borrower_index", "pivot_intensities"]
