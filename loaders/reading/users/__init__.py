"""Read the tables that users write: country inputs, bank positions and scenarios."""
