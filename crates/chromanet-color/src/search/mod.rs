//! Local and exact search for the fewest colors.
