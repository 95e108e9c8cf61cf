//! CORUM, ComplexTab, GMT and membership tables.
#![no_main]

use chromanet_fuzz::ppi;
use chromanet_ppi::Format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| ppi::database(
    bytes,
    &[
        Format::Corum,
        Format::ComplexTab,
        Format::Gmt,
        Format::Membership
    ]
));
