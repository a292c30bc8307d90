//! Uses the code that is generated from `../cases`. The test adds a `mod` line for each file.

use bms_regs::*;

/// The word that the link's `modify` sends after it has read `word`.
fn modify<R: Modifiable>(_: Reg<R>, word: R::Word, change: impl FnOnce(R) -> R::Write) -> R::Word {
    R::encode(change(R::from_word(word)))
}

/// The names of the traits that a register has, found by an inherent constant hiding a trait's.
macro_rules! traits {
    ($register:ty) => {
        traits!($register: Readable, ClearedByRead, Writable, Modifiable, HasReset)
    };
    ($register:ty: $($name:ident),*) => {
        [$({
            #![allow(dead_code)]
            struct Probe<T>(T);
            trait Fallback {
                const NAME: Option<&str> = None;
            }
            impl<T> Fallback for Probe<T> {}
            impl<T: $name> Probe<T> {
                const NAME: Option<&str> = Some(stringify!($name));
            }
            <Probe<$register>>::NAME
        }),*].into_iter().flatten().collect::<Vec<_>>().join(" ")
    };
}

#[test]
fn a_code_without_a_name_is_kept() {
    use gaps::*;
    let modes = [0, 1, 2, 3].map(|word| Ctrl::from_word(word).mode());
    assert_eq!(
        modes,
        [Err(UnknownCode(0)), Ok(CtrlMode::Slow), Ok(CtrlMode::Fast), Err(UnknownCode(3))]
    );
    assert_eq!(modify(CTRL, 0x0003, |r| r.with_en(true)), 0x0013);
}

#[test]
fn keywords_and_other_unfit_names() {
    use names::*;
    let value = If::new().with_type(true).with_self(true).with_mode(IfMode::Self_).with_r_w(true);
    assert_eq!(value.word(), 0x008D);
    assert_eq!((value.type_(), value.gen_(), value.self_()), (true, false, true));
    assert_eq!(If::from_word(0).mode(), Ok(IfMode::Async));
    assert_eq!([IfRes::N10bit, IfRes::N16, IfRes::LongRun].map(|it| it as u8), [0, 1, 2]);
}

#[test]
fn fields_named_like_methods_leave_the_methods_reachable() {
    use names::*;
    let value = CTRL.reset();
    assert_eq!((CTRL.address(), value.word()), (0x02, 0x0104));
    assert_eq!((value.bits(), value.raw(), value.reset(), value.address()), (0, true, false, 0));
    assert_eq!((value.crc(), value.with_crc_(), value.word_()), (true, false, false));
    assert_eq!(value.with_crc(false).with_with_crc(true).word(), 0x0204);
    assert_eq!(value.mode(), CtrlMode_::Off);
}

#[test]
fn each_register_has_a_type_of_its_own() {
    use names::*;
    let _: (Reg<Cell1_2>, Reg<Cell12>, Reg<CtrlMode>) = (CELL_1_2, CELL_12, CTRL_MODE);
    let _: (Reg<Option_>, Reg<Result_>, Reg<Ok_>, Reg<Some_>) = (OPTION, RESULT, OK, SOME);
    let _: (Reg<R1>, Reg<Id>, Reg<IdN>) = (R1, ID, ID_0);
    assert_eq!([CELL_1_2.address(), CELL_12.address()], [4, 5]);
}

#[test]
fn modify_leaves_pending_flags_pending() {
    use flags::*;
    assert_eq!(modify(STATUS, 0x81C0, |r| r.with_en(true)), 0x0021);
    assert_eq!(modify(STATUS, 0x01E1, |r| r.clear_ov()), 0x0121);
    assert_eq!(modify(STATUS, 0x01E1, |r| r.clear_uv()), 0x00E1);
    assert_eq!(modify(STATUS, 0x01E1, |r| r.clear_ot()), 0x0001);
    assert_eq!(modify(STATUS, 0x81E1, |r| r.edit()), 0x0021);
    assert_eq!(modify(STATUS, 0x0000, |r| r.with_start(true)), 0x8020);
    assert_eq!(Status::CONFIRMED, 0x0001);
}

#[test]
fn there_is_no_modify_where_it_would_lose_a_flag() {
    use flags::*;
    assert_eq!(traits!(Status), "Readable Writable Modifiable");
    assert_eq!(traits!(ByRead), "ClearedByRead Writable");
    assert_eq!(traits!(ByZero), "Readable Writable");
    assert_eq!(traits!(State), "Readable");
    assert_eq!(traits!(Bare), "Readable Writable Modifiable");
    assert_eq!(traits!(BareByRead), "ClearedByRead");
    assert_eq!(traits!(BareCommand), "Writable");
    assert_eq!(ByZero::encode(ByZero::cleared()), 0);
}

#[test]
fn each_member_has_its_own_reset_value() {
    use resets::*;
    assert_eq!(Ch0::encode(CH0.reset().with_en(true)), 0x0801);
    assert_eq!(Ch1::encode(CH1.reset().with_en(true)), 0x0901);
    assert_eq!(Slot::ALL.map(|slot| Slot::encode(slot.reset().with_en(true))), [0x0801, 0x0901]);
    assert_eq!(traits!(Ch0), "Readable Writable Modifiable HasReset");
}

#[test]
fn a_write_only_register_starts_out_neutral() {
    use resets::*;
    assert_eq!(traits!(Key), "Writable");
    assert_eq!(Key::encode(Key::new().with_value(0xE3B5)), 0xE3B5);
    assert_eq!(Go::new(5).map(Go::encode), Ok(0xC51F));
    assert_eq!(Go::new(8), Err(OutOfRange));
    assert_eq!(Go::encode(Go::from_word(0)), 0x4000);
}

#[test]
fn a_status_is_not_echoed_into_the_command_in_its_place() {
    use shared::*;
    assert_eq!(format!("{:?}", Ctrl::from_word(0x0008)), "Ctrl { EN: false, BUSY: true }");
    assert_eq!(modify(CTRL, 0x0008, |r| r.with_en(true)), 0x0001);
    assert_eq!(modify(CTRL, 0x0000, |r| r.with_abort(true)), 0x0008);
}

#[test]
fn a_joined_value_needs_every_valid_bit() {
    use quantities::*;
    let sense = |high, low| Sense::from_registers(Part::from_word(high), Part::from_word(low));
    assert_eq!(sense(0x80FF, 0x80FE).raw(), Ok(-2));
    let swapped =
        [0xC123, 0x8123, 0x4123].map(|word| Swapped::from_registers(Pair::from_word(word)).raw());
    assert_eq!(swapped, [Ok(0x321), Err(NoValue::NotReady), Err(NoValue::NotReady)]);
    // Two thirds of a microvolt: rounded first, it would give 10 mA.
    assert_eq!(sense(0x80FF, 0x80FE).value(Microohms(100)), Ok(Microamperes(-6667)));
    for not_ready in [sense(0x00FF, 0x80FE), sense(0x80FF, 0x00FE)] {
        assert_eq!(not_ready.raw(), Err(NoValue::NotReady));
        assert_eq!(not_ready.value(Microohms(100)), Err(NoValue::NotReady));
    }
}

#[test]
fn extreme_arguments_are_errors() {
    use quantities::*;
    let ntc = Ntc::from_word(1);
    assert_eq!(ntc.value(Microohms::from_ohms(100)), Ok(Microohms(0)));
    for series in [100_000_001, i64::MAX, i64::MIN] {
        assert_eq!(ntc.value(Microohms(series)), Err(NoValue::OutOfRange));
        assert_eq!(ntc.with_value(Microohms(-1), Microohms(series), Rounding::Up), Err(OutOfRange));
    }
    let limit = LIMIT.reset();
    assert_eq!(limit.with_delay(Microseconds(u64::MAX), Rounding::Down), Err(OutOfRange));
    assert_eq!(limit.with_high(Microvolts(i32::MIN), Rounding::Up), Err(OutOfRange));
}

#[test]
fn a_value_can_be_built_while_compiling() {
    use quantities::*;
    const HIGH: Result<Limit, OutOfRange> =
        LIMIT.reset().with_high(Microvolts(4_210_000), Rounding::Down);
    const LOW: Result<Ntc, OutOfRange> =
        Ntc::new().with_value(Microohms(0), Microohms::from_ohms(500), Rounding::Up);
    assert_eq!((HIGH.map(Limit::word), LOW.map(Ntc::word)), (Ok(210), Ok(5)));
}
