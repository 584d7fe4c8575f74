"""Chain and belt drives by the Vietnamese machine-design textbook method. Index 1 is the small wheel."""
