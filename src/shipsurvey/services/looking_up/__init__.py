"""What those outside the office learn of a vessel: an inspector on patrol, the public, a buyer or an insurer."""
