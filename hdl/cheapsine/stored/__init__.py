"""What a manifest stores: its request and its design, in every released format."""
