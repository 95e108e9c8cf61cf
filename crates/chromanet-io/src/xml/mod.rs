//! Checked XML events.
