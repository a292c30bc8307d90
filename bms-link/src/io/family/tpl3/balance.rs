//! Balancing, and the open-wire test.

use super::*;
use crate::cells::set_bits;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Balancing<C, T>
    for Driver<Tpl3, C, T, N>
{
    fn check_balancing(chip: C, _: CellSet, timer: Option<u16>) -> Result<(), Refusal> {
        timer.map_or(Ok(()), |timer| chip.run_timeout(timer).map(drop))
    }

    async fn balance(
        &mut self,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T> {
        let (chip, feeds) = (self.bus.chip, self.is_chain());
        let timers = match timers {
            Some(timers) => Some((timers, chip.run_timeout(timers.longest)?)),
            None => None,
        };
        if self.state.devices[node].under_test {
            self.end_test(node).await?;
        }
        self.bus
            .send(node, &move |plan| {
                // A stop goes round the whole chain.
                if feeds && channels == 0 {
                    plans::feed(plan);
                }
                plans::balance(plan, channels, timers);
            })
            .await
    }

    async fn read_balancing(&mut self, node: Node) -> Outcome<u32, T> {
        let chip = self.bus.chip;
        self.bus.get_channels(node, &chip.balance_status()).await
    }

    fn confirm_stop(&mut self, node: Node) -> later!(Outcome<(), T>) {
        self.bus.send(node, &|plan| {
            let chip = plan.chip;
            plan.expect_channels(chip.balance_status(), 0);
        })
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> WireTesting<C, T>
    for Driver<Tpl3, C, T, N>
{
    /// The load acts only together with a capture.
    fn check_wire_test(chip: C, _: &open_wire::Test) -> Result<(), Refusal> {
        if chip.test_load().address == chip.capture().address {
            Ok(())
        } else {
            Err(Refusal::Unsupported)
        }
    }

    /// Loads each channel in turn, and returns those that collapse.
    async fn find_open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<u32, T> {
        let (chip, mut open) = (self.bus.chip, 0);
        self.state.devices[node].under_test = true;
        // The load pulls a sound channel far down and its neighbours up, which would trip the limits.
        self.bus.send(node, &|plan| plans::watch(plan, 0)).await?;
        self.open_average(node).await?;
        for channel in set_bits(self.pack.devices[node].connected) {
            let loaded = chip.test_load().put(command(chip.capture()).word, channel.into());
            self.capture_one(node, loaded, true).await?;
            self.wait_alive(test.settling_us()?).await?;
            // One capture ends the average that holds the settling, and the next one a settled one.
            self.capture_one(node, loaded, true).await?;
            self.capture_one(node, loaded, true).await?;
            let word = self.bus.get(node, Addresses::of(chip.cell(), channel).get(0)).await?;
            open |= u32::from(open_wire::collapsed(
                chip.unclamped_cell_voltage(channel, word),
                test.threshold,
            )) << channel;
        }
        // A device that slept meanwhile has no results, which is not the fault of its wires.
        self.bus.send(node, &plans::expect_awake).await.map(|()| open)
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// The first capture after a start of the converters has no average to count, and so no proof.
    async fn open_average(&mut self, node: Node) -> Outcome<(), T> {
        self.state.devices[node].count = Count::Unknown;
        self.bus.shout(&move |plan| plan.tell(node, command(plan.chip.capture()))).await
    }

    /// Takes any test load off, and checks the limits again once the inputs have recovered.
    async fn end_test(&mut self, node: Node) -> Outcome<(), T> {
        let (chip, feeds) = (self.bus.chip, self.is_chain());
        self.open_average(node).await?;
        self.capture_one(node, command(chip.capture()).word, true).await?;
        // Only this device is asked meanwhile, so that another's failure cannot keep its limits off.
        let period = chip.conversion_time().max(1);
        let (connected, mut left) = (
            self.pack.devices[node].connected,
            self.pack.settling_us.saturating_add(period.saturating_mul(2)),
        );
        while left > 0 {
            left = left.saturating_sub(period);
            self.bus
                .send(node, &move |plan| {
                    if feeds {
                        plans::feed(plan);
                    }
                    plan.wait(period);
                    plans::expect_awake(plan);
                    if left == 0 {
                        plans::watch(plan, connected);
                    }
                })
                .await?;
        }
        self.state.devices[node].under_test = false;
        Ok(())
    }
}
