//! Alias tables.
#![no_main]

use chromanet_fuzz::ppi;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| ppi::aliases(bytes));
