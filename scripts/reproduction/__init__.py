"""The published tables and figures, computed with the public commands. scripts/reproduce runs it."""
