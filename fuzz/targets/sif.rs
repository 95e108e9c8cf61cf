//! SIF.
#![no_main]

use chromanet_fuzz::checks;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| checks::format(bytes, chromanet_io::Format::Sif));
