//! Seeded network generators and degree-preserving rewiring.
