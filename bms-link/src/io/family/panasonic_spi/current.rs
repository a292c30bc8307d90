//! The shunt, the charge and discharge FETs, and the high-voltage outputs.

use super::*;
use crate::{Switches, charge::Average};
use bms_regs::{Nanovolts, plumbing::Field};

const OPEN: Switches = Switches { charge: false, discharge: false };
pub(super) const CLOSED: Switches = Switches { charge: true, discharge: true };

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> CurrentPath<T>
    for Driver<PanasonicSpi, C, T, N>
{
    async fn read_shunt(&mut self, _: Node) -> Outcome<Reading<Nanovolts>, T> {
        let (chip, mut words) = (self.bus.chip, [0; 4]);
        let words = words.get_mut(..chip.shunt().count().into()).ok_or(Refusal::Unsupported)?;
        self.read_inputs(NODE, Results::Current, &Addresses::of(chip.shunt(), 0), words).await?;
        Ok(chip.shunt_voltage(words))
    }

    async fn read_average(&mut self, _: Node) -> Outcome<Average, T> {
        let (chip, mut mean) = (self.bus.chip, None);
        let status = self.bus.get(NODE, chip.window_done().address).await?;
        if chip.window_done().get(status) != 0 {
            // The flag goes first, so that a failure loses the window and never counts it twice.
            self.pack.devices[NODE].set(Mark::Counting, false);
            self.bus
                .send(NODE, &move |plan| {
                    let done = plan.chip.window_done();
                    plan.fire(Write::whole(done, done.unchanged(status) ^ done.mask));
                })
                .await?;
            self.latch((chip.window_latch().mask, chip.window_latch().value)).await?;
            self.bus.wait(chip.window_latch_time()).await;
            // The flag was not cleared, or the next window has ended and may be the one latched.
            if chip.window_done().get(self.bus.get(NODE, chip.window_done().address).await?) != 0 {
                return Err(Error::WriteInDoubt { node: NODE, cause: Cause::Unconfirmed });
            }
            mean = Some(chip.window_voltage(self.bus.get(NODE, chip.window_mean().address).await?));
        }
        self.check_configured().await?;
        Ok(Average::Window { mean, length_us: chip.window_time(), longest_us: chip.charge_time() })
    }

    async fn set_switches(&mut self, wanted: Switches, is_started: bool) -> Outcome<(), T> {
        if !is_started && wanted == CLOSED {
            return Err(Refusal::NotStarted.into());
        }
        let before = if is_started { self.state.closed } else { CLOSED };
        let opens = wanted == OPEN
            || before.charge && !wanted.charge
            || before.discharge && !wanted.discharge;
        self.state.closed = Switches {
            charge: before.charge | wanted.charge,
            discharge: before.discharge | wanted.discharge,
        };
        let outcome = self.bus.send(NODE, &move |plan| switch_fets(plan, wanted, is_started)).await;
        match outcome {
            Ok(()) => self.state.closed = wanted,
            // A FET that is to be closed is not.
            Err(Error::NotReady { .. }) => return Err(Refusal::NotStarted.into()),
            // Without a reply the other FET's state is unknown, so both open. A chip that has reset
            // guards nothing. The first error is the one to report.
            _ if opens || matches!(outcome, Err(Error::Reset { .. })) => {
                _ = self
                    .bus
                    .shout(&|plan| {
                        plans::tell_fets_open(plan);
                        <PanasonicSpi as Protocol>::open_chain(plan, 1, true);
                        plans::tell_fets_open(plan);
                    })
                    .await;
            }
            Err(_) => {}
        }
        outcome
    }

    async fn read_switches(&mut self) -> Outcome<Switches, T> {
        let chip = self.bus.chip;
        let (charge, discharge) =
            (chip.charge_fet_status().address, chip.discharge_fet_status().address);
        let word = self.bus.get(NODE, charge).await?;
        let other = if charge == discharge { word } else { self.bus.get(NODE, discharge).await? };
        self.check_configured().await?;
        Ok(Switches {
            charge: chip.charge_fet_status().get(word) != 0,
            discharge: chip.discharge_fet_status().get(other) != 0,
        })
    }

    async fn set_outputs(&mut self, on: u32, on_alarm: Option<u32>) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let (wanted, off) = plans::outputs(chip, on, on_alarm)
            .zip(plans::outputs(chip, 0, on_alarm))
            .ok_or(Refusal::Unsupported)?;
        let is_started = self.pack.phase != crate::pack::Phase::Stopped;
        let outcome = self
            .bus
            .send(NODE, &move |plan| {
                // A chip that has reset must not get to turn one on.
                if on != 0 {
                    plans::expect_configured(plan);
                }
                plan.write(wanted);
                if is_started {
                    plans::expect_configured(plan);
                }
            })
            .await;
        if outcome.is_err() {
            // Without a reply their state is unknown, so all go off.
            _ = self
                .bus
                .shout(&move |plan| {
                    plan.tell(NODE, off);
                    <PanasonicSpi as Protocol>::open_chain(plan, 1, true);
                    plan.tell(NODE, off);
                })
                .await;
        }
        outcome
    }

    async fn read_outputs(&mut self) -> Outcome<u32, T> {
        let chip = self.bus.chip;
        let on = self.bus.get_channels(NODE, &chip.output_status()).await?;
        self.check_configured().await.map(|()| on)
    }
}

/// On a chip that this monitor has not set up, it only opens FETs, and checks those that are to stay.
fn switch_fets<C: Chip>(plan: &mut Plan<C>, wanted: Switches, is_started: bool) {
    if is_started {
        // A chip that has reset must not get to close a FET.
        if wanted != OPEN {
            plans::expect_configured(plan);
        }
        plans::set_fets(plan, wanted);
        return plans::expect_configured(plan);
    }
    let fets: [(Field, bool); 2] =
        [(plan.chip.charge_fet(), wanted.charge), (plan.chip.discharge_fet(), wanted.discharge)];
    fets.iter().filter(|(_, stays)| !stays).for_each(|&(fet, _)| plan.set(fet, 0));
    for &(fet, _) in fets.iter().filter(|(_, stays)| *stays) {
        plan.expect(Mismatch::NotReady, Write::held(fet, fet.put(0, 1)));
    }
}
