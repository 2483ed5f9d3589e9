"""From bytes to what a person would see, and from that to tables. No word here is about prisons."""
