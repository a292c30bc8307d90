//! The fewest bytes in which each protocol can scan all cells while the link's promises hold.
//!
//! The sums come from the datasheets' frame layouts, and not from `bms-link`. Besides the cells, a
//! scan must prove of every device that it converted anew, that it has finished, and that it has
//! not reset. On SPI a byte counts once, though it is clocked both ways. An echo does not count.

use super::page::Table;

/// Some bytes, and what they are for.
type Term = (u64, &'static str);

pub struct Scan {
    pub chip: &'static str,
    pub wire: &'static str,
    /// The lengths of chain that are measured.
    pub devices: &'static [u64],
    once: &'static [Term],
    each_device: &'static [Term],
}

pub const SCANS: [Scan; 7] = [
    Scan {
        chip: "AN49503A",
        wire: "SPI",
        devices: &[1],
        once: &[],
        each_device: &[
            (5, "latch, with a setting turned over"),
            (6, "see both take"),
            (4 + 16 * 2 + 1, "16 cells in one burst"),
            (6, "see that it scans"),
            (6, "see that it has not reset"),
        ],
    },
    Scan {
        chip: "BMI7018",
        wire: "SPI",
        devices: &[1],
        once: &[(8, "opening capture"), (8, "closing capture")],
        each_device: &[
            (8 + 8, "the count that proves the first"),
            (8 + 4 * 14 + 12, "the count that proves the second, and 18 cells"),
        ],
    },
    Scan {
        chip: "BMI7018",
        wire: "TPL",
        devices: &[1, 62],
        once: &[(8, "opening capture"), (8, "closing capture")],
        each_device: &[
            (8 + 8, "the count that proves the first"),
            (8 + 4 * 14 + 12, "the count that proves the second, and 18 cells"),
        ],
    },
    Scan {
        chip: "MC33772C",
        wire: "SPI",
        devices: &[1],
        once: &[],
        each_device: &[(6, "start"), (6 * 6, "6 cells"), (6, "clock out the last answer")],
    },
    Scan {
        chip: "MC33772C",
        wire: "TPL",
        devices: &[1, 15, 63],
        once: &[(6, "start")],
        each_device: &[(6 + 6, "see the start take"), (6 + 6 * 6, "6 cells in one burst")],
    },
    Scan {
        chip: "TLE9012DQU",
        wire: "UART",
        devices: &[1, 62],
        once: &[
            (6 + 1, "start"),
            (4, "ask all for the start register"),
            (4, "ask all for a multiread"),
        ],
        each_device: &[(5, "see the start take and end"), (12 * 5, "12 cells")],
    },
    Scan {
        chip: "TLE9018DQK",
        wire: "UART",
        devices: &[1, 62],
        once: &[
            (6 + 1, "start"),
            (4, "ask all for the start register"),
            (4, "ask all for a multiread"),
        ],
        each_device: &[(5, "see the start take and end"), (18 * 5, "18 cells")],
    },
];

impl Scan {
    pub fn fewest_bytes(&self, devices: u64) -> u64 {
        sum(self.once) + devices * sum(self.each_device)
    }
}

fn sum(terms: &[Term]) -> u64 {
    terms.iter().map(|term| term.0).sum()
}

/// The sums, for the docs.
pub fn table() -> Table {
    let spelled = |terms: &[Term]| {
        let parts: Vec<_> = terms.iter().map(|(bytes, what)| format!("{bytes} ({what})")).collect();
        match terms {
            [] => "0".into(),
            [_] => parts.concat(),
            _ => format!("{} = {}", parts.join(" + "), sum(terms)),
        }
    };
    let mut table = Table::new("minimum", "Chip | Wire | Once | For each device");
    for Scan { chip, wire, once, each_device, .. } in &SCANS {
        table.row(&format!("{chip} | {wire} | {} | {}", spelled(once), spelled(each_device)));
    }
    table
}
