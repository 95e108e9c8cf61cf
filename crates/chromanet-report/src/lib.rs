#![doc = include_str!("../README.md")]

pub mod html;
pub mod plot;
