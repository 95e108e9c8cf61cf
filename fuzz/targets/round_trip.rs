//! Writing any names in every format, and reading them back.
#![no_main]

use chromanet_fuzz::{checks, ppi};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    checks::round_trip(bytes);
    ppi::round_trip(bytes);
});
