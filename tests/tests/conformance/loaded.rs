//! A generated chip and its loaded description give the link the same answers.

use bms_codegen::{Description, Loaded};
use bms_regs::Chip;
use bms_regs::plumbing::{Ability, Param, Role};

/// Each bit set alone and cleared alone, every code of every enum with a hazard, and a sample.
fn words(description: &Description) -> Vec<u16> {
    let fields = description.model().registers.iter().flat_map(|register| &register.fields);
    let hazards = fields.flat_map(|field| {
        let variants = field.values.iter().flat_map(|values| &values.variants);
        variants.filter(|one| one.hazard.is_some()).map(|one| (one.code << field.lsb) as u16)
    });
    let mut rng = fastrand::Rng::with_seed(1);
    let sample = std::iter::repeat_with(|| rng.u16(..)).take(32);
    let bits = (0..16).flat_map(|bit| [1 << bit, !(1 << bit)]);
    [0, u16::MAX].into_iter().chain(bits).chain(hazards).chain(sample).collect()
}

fn compare<C: Chip>(generated: C) {
    let name = generated.name();
    let description = Description::builtin(name).unwrap();
    let loaded = Loaded::new(&description).unwrap();
    let loaded = loaded.chip::<C::Family>().unwrap();
    let words = words(&description);

    for &ability in Ability::ALL {
        assert_eq!(generated.can(ability), loaded.can(ability), "{name}: {ability:?}");
    }
    for &param in Param::ALL {
        assert_eq!(generated.param(param), loaded.param(param), "{name}: {param:?}");
        assert_eq!(generated.list(param), loaded.list(param), "{name}: {param:?}");
    }
    for &role in Role::ALL {
        assert!(generated.role(role).iter().eq(loaded.role(role).iter()), "{name}: {role:?}");
        for &word in &words {
            assert_eq!(generated.scale(role, word), loaded.scale(role, word), "{name}: {role:?}");
        }
    }
    assert_eq!(format!("{:?}", generated.faults()), format!("{:?}", loaded.faults()), "{name}");

    let members = description.model().registers.iter().flat_map(|register| &register.members);
    for address in members.flat_map(|member| member.address.saturating_sub(1)..=member.address + 1)
    {
        for &word in &words {
            assert_eq!(
                effects(generated, address, word),
                effects(loaded, address, word),
                "{name}: {word:#06X} at {address:#X}"
            );
        }
    }
}

fn effects(chip: impl Chip, address: u16, word: u16) -> [bool; 4] {
    [
        chip.read_destroys(address),
        chip.is_locked(address),
        chip.write_acts(address, word),
        chip.is_hazardous(address, word),
    ]
}

#[test]
fn generated_and_loaded_chips_agree() {
    compare(bms_regs::an49503a::An49503a);
    compare(bms_regs::bmi7018::Bmi7018);
    compare(bms_regs::mc33772c::Mc33772c);
    compare(bms_regs::tle9012dqu::Tle9012dqu);
    compare(bms_regs::tle9018dqk::Tle9018dqk);
}
