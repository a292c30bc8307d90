//! What each column or channel of a capture holds, by its name and the user's options.

use super::Options;
use crate::failure::{Failure, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    /// With the seconds in one of its units.
    Time(f64),
    /// A UART's line, or the only one.
    Data,
    Mosi,
    Miso,
    Clock,
    Select,
    /// It changes with each transfer.
    Packet,
    /// Logic 2's `enable`, `result`, `disable` or `data`.
    Event,
    Analyser,
    /// Logic 1's search results, with the bytes of one or both lines in one cell.
    Result,
    /// PulseView's table of annotations has these three, and its values count as `Data`.
    Sample,
    Row,
    Class,
    Error,
    /// A channel that the user has not named.
    Unnamed,
    Other,
}

#[derive(Clone)]
pub struct Channels {
    pub columns: Vec<Column>,
    pub names: Vec<String>,
    /// The line that names them.
    pub line: Option<u64>,
}

impl Channels {
    /// Those of a file that holds nothing but logic levels.
    pub fn named(names: Vec<String>, options: &Options) -> Result<Self> {
        use Column::{Clock, Data, Miso, Mosi, Select, Unnamed};
        let line = |name: &String| match classify(name) {
            column @ (Data | Mosi | Miso | Clock | Select) => column,
            _ => Unnamed,
        };
        let mut channels = Self { columns: names.iter().map(line).collect(), names, line: None };
        let given: Vec<_> =
            options.columns.iter().filter(|name| *name != "time").cloned().collect();
        if given.len() > channels.names.len() {
            let names = channels.names.join(", ");
            return Err(Failure::new(format!("--columns names more than its channels: {names}")));
        }
        channels.assign(&given, options.channel.as_deref())?;
        Ok(channels)
    }

    /// Settles which hold the bytes. Several may be left as `Data`, for their traffic to tell.
    pub fn assign(&mut self, given: &[String], wanted: Option<&str>) -> Result {
        use Column::{Analyser, Clock, Data, Miso, Mosi, Other, Select, Time, Unnamed};
        if !given.is_empty() {
            let old = self.columns.iter().copied().chain(std::iter::repeat(Other));
            let named = given.iter().zip(old).map(|(name, old)| match (classify(name), old) {
                (Time(_), Time(_)) => old,
                (new, _) => new,
            });
            self.columns = named.collect();
        } else if self.count(Clock) > 1 {
            // Of a TPL transceiver's two ports, the one that receives has the requests too.
            let port = wanted.unwrap_or("rx").trim().to_lowercase();
            for (column, name) in self.columns.iter_mut().zip(&self.names) {
                if matches!(column, Data | Mosi | Miso | Clock | Select | Unnamed)
                    && !name.to_lowercase().contains(&port)
                {
                    *column = Other;
                }
            }
        } else if let (Some(wanted), false) = (wanted, self.has(Analyser)) {
            for (column, name) in self.columns.iter_mut().zip(&self.names) {
                if matches!(column, Data | Unnamed) {
                    let is_wanted = name.trim().eq_ignore_ascii_case(wanted.trim());
                    *column = if is_wanted { Data } else { Other };
                }
            }
        }
        match [Data, Mosi, Miso, Column::Result, Unnamed].map(|kind| self.count(kind)) {
            [0, 0, 0, 0, 0] | [_, (2..), ..] | [_, _, (2..), ..] => return Err(self.unclear()),
            [0, 0, 0, 0, _] => {
                self.columns.iter_mut().filter(|it| **it == Unnamed).for_each(|it| *it = Data);
            }
            _ => {}
        }
        Ok(())
    }

    pub fn unclear(&self) -> Failure {
        let names = super::excerpt(&self.names.join(", ")).to_owned();
        let failure = Failure::new(format!("the header does not tell which to take of: {names}"));
        let failure = failure.help(
            "choose a UART's line with --channel, or name each column, as in \
             `--columns time,clk,mosi,miso,cs` or `--columns time,-,data`",
        );
        self.line.into_iter().fold(failure, |failure, line| failure.at(format_args!("line {line}")))
    }

    pub fn has(&self, column: Column) -> bool {
        self.columns.contains(&column)
    }

    pub fn count(&self, column: Column) -> usize {
        self.columns.iter().filter(|&&it| it == column).count()
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.columns.iter().position(|&it| it == column)
    }
}

/// By the words of its name, such as `Time [s]` or `SPI: MOSI data`.
pub fn classify(name: &str) -> Column {
    let name = name.trim().to_lowercase();
    let words: Vec<_> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    let has = |names: &[&str]| words.iter().any(|word| names.contains(word));
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match words[..] {
        ["channel" | "ch" | "digital", number] if is_number(number) => Column::Unnamed,
        // A label and its bytes, in pasted hex.
        [_, .., last] if last.len() == 2 && last.bytes().all(|byte| byte.is_ascii_hexdigit()) => {
            Column::Other
        }
        _ if has(&["error"]) => Column::Error,
        _ if has(&["picoseconds"]) => Column::Time(1e-12),
        _ if has(&["ns", "nanoseconds"]) => Column::Time(1e-9),
        _ if has(&["us", "µs", "microseconds"]) => Column::Time(1e-6),
        _ if has(&["ms", "milliseconds"]) => Column::Time(1e-3),
        _ if has(&["time", "timestamp", "seconds"]) => Column::Time(1.0),
        _ if has(&["mosi", "copi", "si", "sdi"]) => Column::Mosi,
        _ if has(&["miso", "cipo", "so", "sdo"]) => Column::Miso,
        _ if has(&["clk", "sck", "sclk", "scl", "clock"]) => Column::Clock,
        _ if has(&["cs", "csb", "csn", "ncs", "ss", "nss", "sen", "enable", "select"]) => {
            Column::Select
        }
        _ if has(&["packet"]) => Column::Packet,
        ["type"] => Column::Event,
        ["name" | "decoder"] | ["analyzer", "name"] => Column::Analyser,
        ["decoded", "protocol", "result"] => Column::Result,
        ["sample"] => Column::Sample,
        ["ann", "row"] => Column::Row,
        ["ann", "class"] => Column::Class,
        ["data" | "value" | "byte" | "uart" | "rx" | "tx" | "rxd" | "txd"] => Column::Data,
        ["rx" | "tx", "data"] | ["data", "rx" | "tx"] | ["uart", "ls" | "hs"] => Column::Data,
        [.., "rx" | "tx"] if has(&["uart"]) => Column::Data,
        ["logic"] => Column::Unnamed,
        _ => Column::Other,
    }
}
