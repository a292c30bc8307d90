//! Reads a simulated pack of each chip through the generated code, over real frames.
//!
//! `cargo xtask demo` runs it. It exits with 1 if anything differs from what the simulator was given.

use bms_link::blocking::Monitor;
use bms_link::{CellSet, Cells, Chip, Config, Node};
use bms_regs::{Microseconds, Microvolts, NoValue, Speaks, ability, wire};
use bms_regs::{an49503a::An49503a, bmi7018::Bmi7018, mc33772c::Mc33772c};
use bms_regs::{tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::Simulator;
use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    use Cells::{Channels, Count};
    let outcomes = [
        show::<_, wire::Uart>(Tle9012dqu, &[Count(12), Count(4)]),
        show::<_, wire::Uart>(Tle9018dqk, &[Channels(0x3F)]),
        show::<_, wire::Spi>(Mc33772c, &[Count(6)]),
        show::<_, wire::Tpl>(Mc33772c, &[Count(3), Count(5)]),
        show::<_, wire::Tpl>(Bmi7018, &[Count(6), Count(4)]),
        show::<_, wire::Spi>(An49503a, &[Count(5)]),
    ];
    let errors: Vec<_> = outcomes.into_iter().filter_map(Result::err).collect();
    errors.iter().for_each(|error| eprintln!("error: {error}"));
    if errors.is_empty() {
        println!("Every reading is within one step of its converter.");
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

/// The pack logic, once for all chips.
fn show<C, W>(chip: C, devices: &[Cells]) -> Result
where
    C: Chip
        + Speaks<W>
        + ability::Cells
        + ability::VoltageLimits
        + ability::FaultFlags
        + ability::Balancing,
    W: wire::Wire,
{
    println!(
        "{} over {}, {} in the chain",
        chip.name().to_uppercase(),
        W::NAME.to_uppercase(),
        devices.len()
    );
    let sim = Simulator::<W>::new(chip, devices.len())?;
    let mut pack = Vec::new();
    for (index, cells) in devices.iter().enumerate() {
        let channels = cells.channels(chip)?;
        let voltage = |cell| Microvolts(3_312_345 + 41_777 * cell + 123_456 * index as i32);
        let voltages: Vec<_> = (0..channels.count_ones() as i32).map(voltage).collect();
        sim.device(index).set_cells(channels, &voltages);
        pack.push((channels, voltages));
    }

    let config = Config::new(devices).overvoltage(Microvolts::from_millivolts(4110));
    let mut monitor = Monitor::<_, _, 2>::new(chip, sim.clone());
    monitor.start(&config)?;
    sim.start_log();
    monitor.measure()?;

    let (step, mut wrong) = (cell_step(chip), 0);
    println!("  node  cell           set          read    error");
    for (node, (_, set)) in monitor.nodes().zip(&pack) {
        let mut buffer = [Err(NoValue::NotReady); 18];
        for (cell, (read, set)) in
            monitor.cell_voltages(node, &mut buffer)?.iter().zip(set).enumerate()
        {
            let read = (*read)?;
            let error = Microvolts(read.0 - set.0);
            wrong += usize::from(error.0.abs() > step.0);
            println!("  {:4}  {cell:4}  {set:12.6}  {read:12.6}  {error:7}", node.number());
        }
    }
    let hex =
        |bytes: &[u8]| bytes.iter().take(12).map(|byte| format!("{byte:02X} ")).collect::<String>();
    let log = sim.take_log();
    for exchange in log.iter().take(1).chain(&log[log.len().saturating_sub(2).max(1)..]) {
        let more = if exchange.reply.len() > 12 { "..." } else { "" };
        println!("  wire  > {:24} < {}{more}", hex(&exchange.sent), hex(&exchange.reply));
    }
    if wrong > 0 {
        return Err(format!("{}: {wrong} cells are off by more than {step}", chip.name()).into());
    }

    let (channels, mut voltages) = pack.swap_remove(0);
    monitor.balance(Node::FIRST, CellSet::NONE.with(1))?;
    let (balancing, switches) = (monitor.balancing(Node::FIRST)?, sim.device(0).balancing());
    println!("  balancing cells {balancing:?}, which are channels {switches:#b}");
    monitor.stop_balancing()?;

    let limit = monitor.protect(&config)?.overvoltage.ok_or("no limit was applied")?;
    let quiet = monitor.faults(Node::FIRST)?.flags().is_empty();
    voltages[2] = Microvolts::from_millivolts(4200);
    sim.device(0).set_cells(channels, &voltages);
    for _ in 0..20 {
        sim.advance(Microseconds::from_millis(100));
        monitor.keep_alive()?;
    }
    let faults = monitor.faults(Node::FIRST)?;
    println!("  limit {limit}, cell 2 at {}: faults {faults:?}\n", voltages[2]);

    if balancing != CellSet::NONE.with(1)
        || switches.count_ones() != 1
        || !quiet
        || faults.flags().is_empty()
    {
        return Err(format!("{}: balancing or the limit did not work", chip.name()).into());
    }
    Ok(())
}

/// One step of the cell converter, rounded up, from the exact formula of the description.
fn cell_step(chip: impl Chip) -> Microvolts {
    let description = bms_sim::Description::builtin(chip.name()).ok();
    let slope = description.and_then(|description| {
        let conversion =
            description.model().link.as_ref()?.roles.get("cell")?.conversion.as_ref()?;
        i32::try_from(conversion.curves.first()?.line.as_ref()?.slope.ceil().to_integer()).ok()
    });
    Microvolts(slope.unwrap_or(0))
}
