//! Why a command stopped, and the exit status for that.

use crate::text::printable;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

pub type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug)]
pub enum Failure {
    /// Bad input or a failed check.
    Failed { message: String, help: Option<String> },
    /// A wrong call that the argument parser cannot see.
    Usage(String),
    /// The mistakes in a description, ready to print.
    Description(bms_codegen::Error),
    /// Whoever reads the output has seen enough.
    ClosedPipe,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self::Failed { message: message.to_string(), help: None }
    }

    /// Adds what to check or change.
    pub fn help(mut self, advice: impl Display) -> Self {
        if let Self::Failed { help, .. } = &mut self {
            *help = Some(advice.to_string());
        }
        self
    }

    /// Puts the place ahead of the cause.
    pub fn at(mut self, place: impl Display) -> Self {
        if let Self::Failed { message, .. } = &mut self {
            *message = format!("{place}: {message}");
        }
        self
    }

    /// The cause, without the help.
    pub fn message(&self) -> String {
        match self {
            Self::Failed { message, .. } | Self::Usage(message) => message.clone(),
            Self::Description(error) => error.to_string(),
            Self::ClosedPipe => "the output is closed".to_owned(),
        }
    }

    pub fn report(self) -> ExitCode {
        match self {
            Self::Failed { message, help } => {
                diagnose("error", message);
                help.into_iter().for_each(|help| diagnose("help", help));
                ExitCode::FAILURE
            }
            Self::Usage(message) => {
                diagnose("error", message);
                ExitCode::from(2)
            }
            Self::Description(error) => {
                _ = writeln!(io::stderr(), "{error}");
                ExitCode::FAILURE
            }
            Self::ClosedPipe => ExitCode::SUCCESS,
        }
    }
}

/// Only for errors of the standard output. Those of a file or a port are told with its name.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format!("cannot write the output: {error}")),
        }
    }
}

impl From<bms_codegen::Error> for Failure {
    fn from(error: bms_codegen::Error) -> Self {
        Self::Description(error)
    }
}

/// Tells the user something that is no part of the result.
pub fn note(message: impl Display) {
    diagnose("note", message);
}

fn diagnose(level: &str, message: impl Display) {
    // `eprintln!` would panic on a closed pipe.
    _ = writeln!(io::stderr(), "{level}: {}", printable(&message.to_string()));
}
