//! The words that datasheets have for access.

use bms_codegen::model::Access;

/// Beside those of the format, in lower case and with letters and digits alone.
#[rustfmt::skip]
const WORDS: &[(Access, &[&str])] = &[
    (Access::Rw, &["wr", "readandwrite", "readablewritable"]),
    (Access::Once, &["rwo", "rw1", "rwonce", "readwriteonce"]),
    (Access::Rc, &["rocr", "cor", "rclr", "readclear", "readtoclear", "clearonread"]),
    (Access::Trigger, &["sc", "wsc", "rwsc", "selfclearing", "strobe", "pulse"]),
    (Access::W1c, &["rwc1", "row1c", "woclr", "write1toclear", "writeonetoclear", "onetoclear"]),
    (Access::W0c, &["rocw", "rocwl", "rwc0", "row0c", "wzc", "write0toclear", "zerotoclear"]),
];

/// The access, and whether a write needs the chip to be unlocked.
pub fn read(text: &str) -> Result<(Access, bool), String> {
    let word = super::numbers::plain(text).replace(|c: char| !c.is_alphanumeric(), "");
    let known = WORDS.iter().find(|(_, words)| words.contains(&word.as_str()));
    match word.as_str() {
        "rc" if text.contains(['/', '／']) => Err(format!(
            "the access `{text}` does not say what clears it; write `rc`, `w1c` or `w0c`"
        )),
        "rwl" => Ok((Access::Rw, true)),
        "wl" => Ok((Access::Wo, true)),
        _ => match known.map(|(access, _)| *access).or_else(|| Access::spelt(&word)) {
            Some(access) => Ok((access, false)),
            None => Err(format!(
                "the access `{text}` is unknown; write one of {}",
                Access::ALL.map(Access::name).join(", ")
            )),
        },
    }
}
