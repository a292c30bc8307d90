//! Register access that leaves a running chain as it is.

use super::{Chain, Connection, Outcome, is_silence};
use crate::chip::{Chip, Register};
use crate::failure::{Failure, Result, note};
use crate::text::counted;
use bms_codegen::model::Access;
use bms_link::Node;
use std::time::Duration;

#[derive(clap::Args)]
pub struct SessionArgs {
    #[command(flatten)]
    pub connection: Connection,
    /// Fail where the chain does not answer, and do not wake, number or reset it
    #[arg(long, conflicts_with = "sim")]
    no_reset: bool,
}

pub struct Session<'a> {
    chain: Chain<'a>,
    connection: &'a Connection,
    /// A register that can be read without any effect.
    probe: u16,
    /// The length of the chain, where the user has told it or it has just been numbered.
    devices: Option<u8>,
    /// When the watchdog was last looked at, and its count then.
    watched: Option<(Duration, u16)>,
}

impl SessionArgs {
    /// Takes the chain over as it is. A silent one is woken, and reset only if that does not help.
    pub fn open<'a>(&'a self, chip: &'a Chip, node: Node) -> Result<Session<'a>> {
        let connection = &self.connection;
        let reach = connection.devices.unwrap_or(node.number());
        if node.number() > reach {
            return Err(Failure::Usage(format!("a chain of {reach} has no {node}")));
        }
        self.take_over(connection.open(chip, reach, None)?, chip, reach, node)
    }

    fn take_over<'a>(
        &'a self,
        chain: Chain<'a>,
        chip: &Chip,
        reach: u8,
        node: Node,
    ) -> Result<Session<'a>> {
        let (connection, probe) = (&self.connection, probe(chip)?);
        let failure = |error| connection.failure(&error);
        let devices = connection.devices.or(connection.sim.then_some(reach));
        let mut session = Session { chain, connection, probe, devices, watched: None };
        let mut answer = session.reach(reach, Node::FIRST);
        if answer.as_ref().is_err_and(is_silence) {
            // A device that sleeps with its number may have been woken by the first request.
            session.chain.port().delay_us(chip.parameter("wake_time").unwrap_or(0));
            answer = session.reach(reach, Node::FIRST);
        }
        // Behind the devices that answer, others may sleep or have been left without a number.
        let is_asleep = answer.as_ref().is_err_and(is_silence);
        if !self.no_reset
            && !connection.sim
            && (is_asleep || answer.is_ok() && connection.most_devices(chip) > 1)
        {
            answer = connection.survey(&mut session.chain, chip, devices).and_then(|found| {
                if is_asleep {
                    note("the chain was asleep, and has been woken with the faults and limits that it kept");
                }
                session.devices = devices.or(Some(found));
                session.chain.attach(reach.max(found))
            });
        }
        match answer {
            Err(error) if is_silence(&error) && !self.no_reset => {
                if !connection.sim {
                    note(
                        "node 1 does not answer, so the chain is being reset and numbered; its latched faults and its limits are lost",
                    );
                }
                let devices = session.chain.enumerate(devices).map_err(failure)?;
                if node.number() > devices {
                    let found = counted(devices, "device");
                    return Err(Failure::new(format!("there is no {node}: the chain has {found}"))
                        .help("check --node, and the supply and cable of the next device"));
                }
                session.devices = Some(devices);
            }
            other => other.map_err(failure)?,
        }
        session.check_part(chip, node)?;
        Ok(session)
    }
}

impl Session<'_> {
    /// See [`Port::allow_unsimulated`](super::port::Port::allow_unsimulated).
    pub fn allow_unsimulated(&mut self) -> Vec<&'static str> {
        self.chain.port().allow_unsimulated()
    }

    /// Reads a register, also one that the read clears.
    pub fn read(&mut self, node: Node, register: Register<'_>) -> Result<u32> {
        self.try_read(node, register).map_err(|error| self.failure(&error, register))
    }

    pub fn try_read(&mut self, node: Node, register: Register<'_>) -> Outcome<u32> {
        self.chain.read(node, register.address, register.read_destroys()).map(u32::from)
    }

    /// Writes a word, and checks that its settings read back.
    pub fn write(&mut self, node: Node, register: Register<'_>, word: u32) -> Result {
        let confirm = register.confirmed(self.chain.acknowledges_writes());
        let written = self.chain.write(node, register.address, word as u16, confirm);
        written.map_err(|error| self.failure(&error, register))
    }

    pub fn failure(&self, error: &super::LinkError, register: Register<'_>) -> Failure {
        self.connection.failure(error).at(register.name)
    }

    /// All devices. In a chain of unknown length, those up to the first silent one.
    pub fn nodes(&mut self) -> Result<Vec<Node>> {
        let mut devices = self.devices.unwrap_or(1);
        while let (None, Some(next)) = (self.devices, Node::new(devices + 1)) {
            match self.reach(next.number(), next) {
                Ok(()) => devices += 1,
                Err(bms_link::Error::Refused(_)) => break,
                Err(error) if is_silence(&error) => break,
                Err(error) => return Err(self.connection.failure(&error)),
            }
        }
        self.chain.attach(devices).map_err(|error| self.connection.failure(&error))?;
        Ok((1..=devices).filter_map(Node::new).collect())
    }

    /// Feeds a watchdog that traffic alone does not feed, but only once it is seen to run down: a
    /// short job writes nothing.
    pub fn keep_awake(&mut self, chip: &Chip, nodes: &[Node]) -> Outcome {
        let [counter] = chip.role("watchdog") else { return Ok(()) };
        let Some(register) = chip.register_at(counter.address) else { return Ok(()) };
        let period = Duration::from_micros(chip.parameter("watchdog_time").unwrap_or(0).into());
        let now = self.chain.port().now();
        let runs_down = register.layout.mask_of(&[Access::Rwh]) as u16 & counter.mask() != 0;
        if !runs_down || self.watched.is_some_and(|(at, _)| now < at + period / 16) {
            return Ok(());
        }
        let word = self.chain.read(Node::FIRST, counter.address, false)?;
        let mut count = (word & counter.mask()) >> counter.lsb;
        let full = counter.mask() >> counter.lsb;
        let is_falling = self.watched.is_some_and(|(_, before)| before.saturating_sub(count) > 1);
        if is_falling && count < full - full / 4 {
            let kept = u32::from(word) & register.layout.keep_mask() | register.layout.idle_word();
            for &node in nodes {
                self.chain.write(node, counter.address, kept as u16 | counter.mask(), 0)?;
            }
            count = full;
        }
        self.watched = Some((self.chain.port().now(), count));
        Ok(())
    }

    fn reach(&mut self, devices: u8, node: Node) -> Outcome {
        self.chain.attach(devices)?;
        self.chain.read(node, self.probe, false).map(drop)
    }

    /// Another chip of the family would answer too, and its registers mean other things.
    fn check_part(&mut self, chip: &Chip, node: Node) -> Result {
        for target in chip.role("part_id") {
            let word = self.chain.read(node, target.address, false);
            let word = word.map_err(|error| self.connection.failure(&error))?;
            if target.value.is_some_and(|id| u32::from((word & target.mask()) >> target.lsb) != id)
            {
                return Err(self.connection.failure(&bms_link::Error::WrongChip { node }));
            }
        }
        Ok(())
    }
}

fn probe(chip: &Chip) -> Result<u16> {
    let named = ["part_id", "version"].into_iter().flat_map(|role| chip.role(role));
    let mut candidates =
        named.filter_map(|it| chip.register_at(it.address)).chain(chip.registers());
    let harmless = candidates.find(|register| register.is_readable() && !register.read_destroys());
    let none = || Failure::new("the chip has no register that a read leaves alone");
    harmless.map(|register| register.address).ok_or_else(none)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::chain_on;
    use bms_regs::wire::Spi;
    use bms_sim::{Glitch, Line, Simulator};
    use clap::Parser;

    #[derive(Parser)]
    struct Call {
        #[command(flatten)]
        session: SessionArgs,
    }

    #[test]
    fn a_chip_on_spi_is_reset_only_if_it_is_silent() {
        let call = Call::parse_from(["read", "--spi", "unused"]);
        let cases =
            [("an49503a", "GVSEL"), ("bmi7018", "SYS_COM_TO_CFG"), ("mc33772c", "TH_ALL_CT")];
        for (name, register) in cases {
            let chip = Chip::load(name.as_ref()).unwrap();
            let (sim, register) = (
                Simulator::<Spi>::from_description(&chip.description, 1).unwrap(),
                chip.register(register).unwrap(),
            );
            let open = || {
                let chain = chain_on(chip.loaded().unwrap(), "spi", Box::new(sim.clone())).unwrap();
                call.session.take_over(chain, &chip, 1, Node::FIRST)
            };
            let changed = register.reset.unwrap() ^ 1;
            open().unwrap().write(Node::FIRST, register, changed).unwrap();
            assert_eq!(open().unwrap().read(Node::FIRST, register).unwrap(), changed, "{name}");

            sim.inject_lasting(Glitch::Flip { line: Line::Reply, bit: 30 });
            assert!(open().is_err(), "{name}");
            sim.heal();
            assert_eq!(open().unwrap().read(Node::FIRST, register).unwrap(), changed, "{name}");

            sim.device(0).sleep();
            assert!(open().is_ok_and(|mut it| it.read(Node::FIRST, register).is_ok()), "{name}");
            sim.device(0).reset();
            assert_eq!(open().unwrap().read(Node::FIRST, register).ok(), register.reset, "{name}");
        }
    }

    #[test]
    fn a_slow_job_outlasts_the_watchdog_only_if_it_keeps_the_chain_awake() {
        let chip = Chip::load("tle9012dqu".as_ref()).unwrap();
        let call = Call::parse_from(["snapshot", "--sim", "--devices", "3"]);
        for keeps_awake in [true, false] {
            let mut session = call.session.open(&chip, Node::FIRST).unwrap();
            let nodes = session.nodes().unwrap();
            for _ in 0..100 {
                if keeps_awake {
                    session.keep_awake(&chip, &nodes).unwrap();
                }
                session.chain.port().delay_us(100_000);
            }
            assert_eq!(
                session.read(nodes[2], chip.register("ICVID").unwrap()).is_ok(),
                keeps_awake
            );
        }
    }
}
