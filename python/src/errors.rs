//! Errors and warnings as Python's, with settings spelled as keyword arguments.

use std::error::Error as _;

use chromanet::io::ErrorKind;
use chromanet::jobs::{Error, Setting, Warning, Wording};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use serde::de::DeserializeOwned;

/// Settings as keyword arguments: `min_score=700`.
pub(crate) const KEYWORDS: Wording = Wording::new(keyword);

fn keyword(setting: &Setting) -> String {
    match (setting.name(), setting.value()) {
        ("no_header", _) => "header=False".to_owned(),
        (name, Some(number)) if number.parse::<f64>().is_ok() => format!("{name}={number}"),
        (name, Some(text)) => format!("{name}={text:?}"),
        (name, None) => format!("{name}="),
    }
}

/// An exception of this class of `chromanet._errors`.
fn exception(
    py: Python<'_>,
    class: &str,
    text: String,
    place: Option<&chromanet::io::Error>,
) -> PyErr {
    let file = place.and_then(|error| error.file());
    let line = place.and_then(|error| error.line());
    let cause = place.map(|error| error.reason().worded(KEYWORDS));
    let source = place.and_then(|error| error.source()?.downcast_ref::<std::io::Error>());
    let errno = source.and_then(std::io::Error::raw_os_error);
    let made = py
        .import("chromanet._errors")
        .and_then(|module| match errno {
            Some(errno) if class.ends_with("FileError") => {
                module.call_method1(class, (text, file, line, cause, errno))
            }
            _ => module.call_method1(class, (text, file, line, cause)),
        });
    made.map_or_else(|failure| failure, PyErr::from_value)
}

pub(crate) fn to_python(py: Python<'_>, error: impl Into<Error>) -> PyErr {
    let error = error.into();
    let text = error.to_message().worded(KEYWORDS);
    match &error {
        Error::File(file) => {
            let class = match file.kind() {
                ErrorKind::Io(std::io::ErrorKind::OutOfMemory) => {
                    return PyMemoryError::new_err(text);
                }
                ErrorKind::Io(std::io::ErrorKind::NotFound) => "MissingFileError",
                ErrorKind::Io(_) => "FileError",
                _ => "InputError",
            };
            exception(py, class, text, Some(file))
        }
        Error::Algorithm(chromanet::graph::Error::OutOfMemory { .. }) => {
            PyMemoryError::new_err(text)
        }
        _ => exception(py, "InputError", text, None),
    }
}

/// A job's settings, from the JSON of its keyword arguments.
pub(crate) fn settings<T: DeserializeOwned>(py: Python<'_>, json: &str) -> PyResult<T> {
    // Through a value, so that an error names the keyword and no place in the JSON.
    let refusal = |text| exception(py, "InputError", text, None);
    let value: serde_json::Value =
        serde_json::from_str(json).map_err(|error| refusal(error.to_string()))?;
    serde_path_to_error::deserialize(value).map_err(|error| {
        let keyword = error.path().to_string();
        let keyword = keyword.rsplit('.').next().unwrap_or_default();
        refusal(format!("{keyword}: {}", error.inner()))
    })
}

/// Passes warnings to Python's `warnings`, which may turn one into an exception.
pub(crate) fn warn(py: Python<'_>, warnings: &[Warning]) -> PyResult<()> {
    for warning in warnings {
        let text = warning.message().worded(KEYWORDS);
        py.import("chromanet._errors")?
            .call_method1("warn", (text,))?;
    }
    Ok(())
}
