"""From rows to cells. `recognition` picks the reader; the other modules here serve them all."""
