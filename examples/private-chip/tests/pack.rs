//! One function drives a built-in chip, the private one, and the private one loaded at run time.

use bms_codegen::Loaded;
use bms_link::{Cells, Chip, Config, blocking::Monitor};
use bms_regs::{Microvolts, NoValue, Speaks, ability, family, tle9012dqu::Tle9012dqu, wire::Uart};
use bms_sim::{Description, Simulator};
use private_chip::secret12::Secret12;

fn description() -> Description {
    Description::parse("secret12.yaml", include_str!("../secret12.yaml")).unwrap()
}

/// Sets a limit of 4.2 V, and measures the top cell at 3.6 V.
fn top_cell<C>(chip: C, sim: &Simulator<Uart>) -> Microvolts
where
    C: Chip + Speaks<Uart> + ability::Cells + ability::VoltageLimits,
{
    sim.device(1).set_channel(11, Microvolts::from_millivolts(3600));
    let config = Config::new(&[Cells::Count(12); 2]).overvoltage(Microvolts::from_millivolts(4200));
    let mut monitor = Monitor::<_, _, 2>::new(chip, sim.clone());
    monitor.start(&config).unwrap();
    monitor.measure().unwrap();
    monitor.pack_cell_voltages(&mut [Err(NoValue::NotReady); 24]).unwrap()[23].unwrap()
}

#[test]
fn each_chip_uses_its_own_addresses_and_scale() {
    let loaded = Loaded::new(&description()).unwrap();
    let built_in = Simulator::new(Tle9012dqu, 2).unwrap();
    let [generated, at_run_time] =
        [(); 2].map(|()| Simulator::from_description(&description(), 2).unwrap());
    let voltages = [
        top_cell(Tle9012dqu, &built_in),
        top_cell(Secret12, &generated),
        top_cell(loaded.chip::<family::IsoUart>().unwrap(), &at_run_time),
    ];

    // 3.6 V is nearest to 47186 steps of 5 V / 2^16, and to 39322 steps of 6 V / 2^16.
    assert_eq!(voltages, [3_600_006, 3_600_037, 3_600_037].map(Microvolts));
    let places = [
        (built_in, 0x24, 47186, 0x02),
        (generated, 0x7B, 39322, 0x6F),
        (at_run_time, 0x7B, 39322, 0x6F),
    ];
    for (sim, result, code, limit) in places {
        assert_eq!(sim.device(1).peek(result), Some(code));
        // 4.2 V is 860.16 steps of 5 V / 2^10.
        assert_eq!(sim.device(1).peek(limit).map(|word| word & 0x3FF), Some(860));
    }
}

#[test]
fn the_crc_seed_alone_keeps_another_chip_from_answering() {
    let yaml = "{ chip: usual_seed, extends: tle9012dqu, link: { crc_seed: 0xFF } }";
    let devices = |yaml: &str| {
        let description = Description::parse("seed.yaml", yaml).unwrap();
        let sim = Simulator::<Uart>::from_description(&description, 2).unwrap();
        Monitor::<_, _, 2>::new(Secret12, sim).count_devices().unwrap_or(0)
    };
    assert_eq!(devices(yaml), 0);
    assert_eq!(devices(&yaml.replace("0xFF", "0x5A")), 2);
}
