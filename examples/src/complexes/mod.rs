//! Whether color improves candidate complexes.
