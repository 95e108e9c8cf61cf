#![doc = include_str!("../README.md")]

pub mod html;
mod markup;
pub mod plot;
