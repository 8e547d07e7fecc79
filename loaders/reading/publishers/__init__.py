"""Read a publisher's table: prove its dataset, pick its series and settle the unit."""
