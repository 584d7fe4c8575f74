"""Files from parts and drives. Each heavy library is imported only by the format that needs it."""
