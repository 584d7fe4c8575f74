"""Chain, belt and conveyor drives, by the Vietnamese textbooks or by catalogue ratings. Index 1 is the small wheel."""
