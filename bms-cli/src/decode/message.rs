//! A frame of any family.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Read,
    Write,
    Nop,
    Wake,
    /// The contents of registers.
    Reply,
    /// A reply that holds no register.
    Status,
    /// What a chip sends when it has nothing to say.
    Null,
    /// Bytes that are no frame.
    Damaged,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Sound,
    /// It passes its checks, but so would something that went wrong.
    Unsure,
    Failed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Device {
    Numbered(u8),
    All,
}

#[derive(Clone, Debug)]
pub struct Message {
    /// Its bytes, counted from the start of the step that found it.
    pub span: Range<usize>,
    pub on_miso: bool,
    pub kind: Kind,
    pub device: Option<Device>,
    /// Of the first register.
    pub address: Option<u16>,
    /// How many registers a read asks for.
    pub count: u16,
    /// From `address` up.
    pub words: Vec<u16>,
    /// How many of the last words may not be the contents of a register.
    pub doubtful_words: usize,
    pub counter: Option<u8>,
    pub verdict: Verdict,
    pub remarks: Vec<String>,
    /// The number of the request that it answers.
    pub answers: Option<u64>,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Write => "write",
            Self::Nop => "nop",
            Self::Wake => "wake-up",
            Self::Reply => "reply",
            Self::Status => "status",
            Self::Null => "null",
            Self::Damaged => "damaged",
        }
    }
}

impl Message {
    pub fn new(kind: Kind, length: usize) -> Self {
        Self {
            span: 0..length,
            on_miso: false,
            kind,
            device: None,
            address: None,
            count: 1,
            words: Vec::new(),
            doubtful_words: 0,
            counter: None,
            verdict: Verdict::Sound,
            remarks: Vec::new(),
            answers: None,
        }
    }

    pub fn damaged(length: usize, cause: &str) -> Self {
        Self::new(Kind::Damaged, length).judged(Verdict::Failed, cause)
    }

    /// With a remark. The verdict only ever gets worse, and a frame that fails loses its words.
    pub fn judged(mut self, verdict: Verdict, remark: impl Into<String>) -> Self {
        self.judge(verdict, remark);
        self
    }

    pub fn judge(&mut self, verdict: Verdict, remark: impl Into<String>) {
        if verdict == Verdict::Failed {
            self.words.clear();
        }
        if verdict as u8 > self.verdict as u8 {
            self.verdict = verdict;
        }
        self.remarks.push(remark.into());
    }
}
