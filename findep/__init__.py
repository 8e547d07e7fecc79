"""The command line, the report and the network kernel of the findep warehouse."""
