//! Failures as the exceptions of `bms_link.errors`.

use bms_cli::embed::Failure;
use bms_link::{Error, Node, Refusal};
use pyo3::{exceptions::PyValueError, prelude::*, types::PyDict};
use std::fmt;

/// Why a transport failed.
pub struct DriverError(pub String, pub Option<PyErr>);

/// The link prints a transport's error through `Debug`.
impl fmt::Debug for DriverError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// An exception, which `?` makes of any failure.
pub struct Raised(PyErr);

pub type Outcome<T = ()> = Result<T, Raised>;

/// A variant as Python spells it: `NoReply` is `no_reply`.
pub fn name(variant: impl fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        name.extend((letter.is_uppercase() && !name.is_empty()).then_some('_'));
        name.push(letter.to_ascii_lowercase());
    }
    name
}

/// The one of `all` that has this name.
pub fn named<T: fmt::Debug + Copy>(what: &str, all: &[T], text: &str) -> Outcome<T> {
    find(what, all, |it| name(it), text)
}

/// The same for names that `spell` gives.
pub fn find<T: Copy>(what: &str, all: &[T], spell: fn(&T) -> String, text: &str) -> Outcome<T> {
    all.iter().copied().find(|it| spell(it) == text).ok_or_else(|| {
        let names: Vec<_> = all.iter().map(spell).collect();
        bad_value(format!("there is no {what} `{text}`; there are {}", names.join(", ")))
    })
}

pub fn bad_value(message: impl ToString) -> Raised {
    Raised(PyValueError::new_err(message.to_string()))
}

pub fn to_node(number: i64) -> Outcome<Node> {
    Ok(number.try_into().ok().and_then(Node::new).ok_or(Refusal::Node)?)
}

fn raise(kind: &str, message: &str, add: impl FnOnce(&Bound<'_, PyDict>) -> PyResult<()>) -> PyErr {
    Python::attach(|py| {
        let details = PyDict::new(py);
        let make = add(&details).and_then(|()| py.import("bms_link.errors")?.getattr("_make"));
        make.and_then(|make| make.call((kind, message), Some(&details)))
            .map_or_else(|it| it, PyErr::from_value)
    })
}

impl From<Error<DriverError>> for Raised {
    fn from(error: Error<DriverError>) -> Self {
        let raised = raise(&name(&error), &error.to_string(), |details| {
            details.set_item("node", error.node().map(Node::number))?;
            match error {
                Error::Refused(refusal) => details.set_item("cause", name(refusal)),
                Error::Mismatch { address, .. } => details.set_item("address", address),
                Error::Peripheral { error, .. } => details.set_item("cause", name(error)),
                _ => details.set_item("cause", error.cause().map(name)),
            }
        });
        if let Error::Transport { source: DriverError(_, cause), .. } = error {
            Python::attach(|py| raised.set_cause(py, cause));
        }
        Self(raised)
    }
}

impl From<Refusal> for Raised {
    fn from(refusal: Refusal) -> Self {
        Error::Refused(refusal).into()
    }
}

impl From<Failure> for Raised {
    fn from(failure: Failure) -> Self {
        Self::from_tool("input", failure)
    }
}

impl Raised {
    pub fn from_tool(kind: &str, failure: Failure) -> Self {
        Self(match failure {
            Failure::Description(error) => raise("description", &error.to_string(), |_| Ok(())),
            Failure::Failed { message, help: Some(help) } => {
                raise(kind, &message, |details| details.set_item("advice", help))
            }
            other => raise(kind, &other.message(), |_| Ok(())),
        })
    }
}

impl From<PyErr> for Raised {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Raised> for PyErr {
    fn from(raised: Raised) -> Self {
        raised.0
    }
}
