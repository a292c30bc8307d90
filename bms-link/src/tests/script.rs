//! A wire that expects certain requests, in order, and has a reply ready for each.

use super::Vec;
use crate::blocking;
use bms_regs::wire::Wire;
use core::marker::PhantomData;
use std::collections::VecDeque;

/// What the host must send, and what it then receives.
pub type Step = (Vec<u8>, Vec<u8>);

/// A step on a wire with an echo.
pub fn echoed(request: Vec<u8>, replies: &[Vec<u8>]) -> Step {
    let received = [request.clone(), replies.concat()].concat();
    (request, received)
}

/// The error of an exchange past the end of the script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unscripted;

pub struct Script<W> {
    pub steps: VecDeque<Step>,
    /// Whether the line stays low after the last step.
    pub ends_low: bool,
    /// The last wait.
    pub waited_us: u32,
    wire: PhantomData<W>,
}

impl<W> Script<W> {
    pub fn new(steps: Vec<Step>) -> Self {
        Self { steps: steps.into(), ends_low: false, waited_us: 0, wire: PhantomData }
    }
}

impl<W: Wire> blocking::Transport for Script<W> {
    type Error = Unscripted;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], _: u32) -> Result<usize, Unscripted> {
        let Some((expected, reply)) = self.steps.pop_front() else {
            receive.fill(0);
            return if self.ends_low { Ok(receive.len()) } else { Err(Unscripted) };
        };
        assert_eq!(send, expected);
        receive.iter_mut().zip(&reply).for_each(|(place, byte)| *place = *byte);
        Ok(reply.len().min(receive.len()))
    }

    fn pulse_select(&mut self, _: u32) -> Result<(), Unscripted> {
        Ok(())
    }

    fn delay_us(&mut self, us: u32) {
        self.waited_us = us;
    }
}

impl<W: Wire> crate::asynch::Transport for Script<W> {
    type Error = Unscripted;
    type Wire = W;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        us: u32,
    ) -> Result<usize, Unscripted> {
        blocking::Transport::exchange(self, send, receive, us)
    }

    async fn pulse_select(&mut self, _: u32) -> Result<(), Unscripted> {
        Ok(())
    }

    async fn delay_us(&mut self, us: u32) {
        self.waited_us = us;
    }
}
