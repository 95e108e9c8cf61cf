//! Colors against assortativity in generated networks.
