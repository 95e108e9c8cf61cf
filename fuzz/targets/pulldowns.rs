//! Raw pull-downs, and files of controls.
#![no_main]

use chromanet_fuzz::pulldowns;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| pulldowns::read(bytes));
