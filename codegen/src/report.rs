//! What is wrong with a description, and where.

use crate::model::Span;

/// One mistake.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub title: String,
    /// The offending text first, then whatever it clashes with.
    pub labels: Vec<(Span, String)>,
    pub help: Option<String>,
}

impl Finding {
    /// Marks a second place.
    pub fn also(&mut self, span: Span, label: impl Into<String>) -> &mut Self {
        self.labels.push((span, label.into()));
        self
    }

    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = Some(help.into());
        self
    }

    /// Offers the closest of the known names, if one is close.
    pub fn suggest<'a>(
        &mut self,
        typed: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> &mut Self {
        match closest(typed, known) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

/// The mistakes found so far. A pass reports and carries on, so that one run shows them all.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub findings: Vec<Finding>,
}

impl Report {
    pub fn error(
        &mut self,
        title: impl Into<String>,
        span: Span,
        label: impl Into<String>,
    ) -> &mut Finding {
        self.findings.push_mut(Finding {
            title: title.into(),
            labels: vec![(span, label.into())],
            help: None,
        })
    }
}

/// The known name that a mistyped one most likely means.
pub fn closest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = typed.to_lowercase();
    let distance = |name: &str| strsim::damerau_levenshtein(&typed, &name.to_lowercase());
    let (distance, name) =
        known.into_iter().map(|name| (distance(name), name)).min_by_key(|pair| pair.0)?;
    (distance <= typed.len().div_ceil(3)).then_some(name)
}
