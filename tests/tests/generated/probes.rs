//! Writes a program that holds each generated method against `programs/oracle.rs`.
//!
//! The names of the methods come from the generator. What they must do comes from the model.

use crate::toolchain::Project;
use bms_codegen::Description;
use bms_codegen::model::{
    Access, Chip, Conversion, Curve, Field, Joined, Location, Meaning, Operator, Register, Unit,
};
use bms_codegen::names::shape::{Job, Kind};
use bms_codegen::names::{GroupNames, JoinedNames, Names, RegisterNames, mask_name, rule};

/// Checks chips, each given with the path of its module, and tells how much was checked.
pub fn run(project: &Project, modules: &str, chips: &[(String, Description)]) -> String {
    let mut steps = Vec::new();
    for (path, description) in chips {
        let (chip, names) = (description.model(), Names::of(description.model()));
        let registers = chip.registers.iter().zip(&names.registers);
        let registers = registers.map(|(register, names)| Probe { chip, register, names }.all());
        let joined = chip.joined.iter().zip(&names.joined);
        let joined = joined.map(|(it, own)| joined_value(chip, &names, it, own));
        steps.extend(
            registers.chain(joined).map(|body| format!("|| {{ use {path} as m;\n{body} }}")),
        );
    }
    project.write("oracle.rs", include_str!("programs/oracle.rs"));
    project.run_optimized(&format!(
        "#![allow(unused)]
        {modules}
        mod oracle;
        use {{bms_regs::*, oracle::*}};
        const STEPS: &[fn()] = &[{}];
        fn main() {{
            STEPS.iter().for_each(|step| step());
            print!(\"{{METHODS:?}} methods, {{CODES:?}} codes, {{INVERSES:?}} inverses\");
        }}",
        steps.join(",\n")
    ))
}

struct Probe<'a> {
    chip: &'a Chip,
    register: &'a Register,
    names: &'a RegisterNames<'a>,
}

impl Probe<'_> {
    fn all(&self) -> String {
        let mut lines = vec![self.write_back()];
        let has_reset = self.register.members.iter().all(|member| member.reset.is_some());
        for member in &self.register.members {
            let name = rule::constant(&member.name);
            lines
                .push(format!("const _: () = assert!(m::{name}.address() == {});", member.address));
            if let Some(reset) = member.reset.filter(|_| has_reset) {
                lines.push(format!("const _: () = assert!(m::{name}.reset().word() == {reset});"));
            }
        }
        for names in &self.names.groups {
            let mask = names.group.fields.iter().map(Field::mask).sum::<u32>();
            let (read, name) = (&self.names.read, mask_name(&names.stem));
            lines.push(format!("const _: () = assert!(m::{read}::{name} == {mask});"));
            for variant in names.group.values().iter().flat_map(|values| &values.variants) {
                let (name, code) = (rule::variant(&variant.name), variant.code);
                let of = names.enum_type.as_ref().unwrap();
                lines.push(format!("const _: () = assert!(m::{of}::{name} as u32 == {code});"));
            }
            lines.extend(names.methods.iter().map(|(job, name)| self.method(names, *job, name)));
            lines.extend(self.conversions(names));
        }
        lines.join("\n")
    }

    fn label(&self, method: &str) -> String {
        format!("{:?}", format!("{}::{}::{method}", self.chip.name, self.names.read))
    }

    /// What `modify` sends when its closure changes nothing.
    fn write_back(&self) -> String {
        let (register, RegisterNames { read, write, .. }) = (self.register, self.names);
        let any = |kinds: &[Kind]| register.fields.iter().any(|it| kinds.contains(&Kind::of(it)));
        let is_read = any(&[Kind::Status, Kind::Setting, Kind::Flag, Kind::SharedFlag]);
        if !is_read || !any(&[Kind::Setting, Kind::Command, Kind::Flag]) {
            return String::new();
        }
        let (mut arguments, mut set) = (Vec::new(), register.idle_word());
        for names in &self.names.groups {
            let (group, field) = (names.group, names.group.field());
            if group.kind() != Kind::Command || field.neutral.is_some() {
                continue;
            }
            let all_ones = field.mask() >> field.lsb;
            let (argument, code) = match (group.values(), &names.enum_type) {
                (Some(values), Some(of)) => {
                    let last = values.variants.last().unwrap();
                    (format!("m::{of}::{}", rule::variant(&last.name)), last.code)
                }
                _ if group.is_bit_array() => (((1u64 << group.fields.len()) - 1).to_string(), 1),
                _ if group.is_bool() => ("true".into(), 1),
                _ if field.signed => ("-1".into(), all_ones),
                _ => (all_ones.to_string(), all_ones),
            };
            let count = if group.is_bit_array() { 1 } else { group.fields.len() };
            arguments.extend(vec![argument; count]);
            set |= group.fields.iter().map(|field| code << field.lsb).sum::<u32>();
        }
        let edit =
            if read == write { String::new() } else { format!(".edit({})", arguments.join(",")) };
        let value = format!("built::<m::{write}>(m::{read}::from_word(w as _){edit})?");
        let (label, bits, keep) = (self.label("edit"), self.chip.width, register.keep_mask());
        format!(
            "maps({label}, {bits}, {keep}, {set}, |w| Some(<m::{read} as Writable>::encode({value}).into()));"
        )
    }

    fn method(&self, names: &GroupNames<'_>, job: Job, method: &str) -> String {
        let (group, RegisterNames { read, write, .. }) = (names.group, self.names);
        let (label, bits) = (self.label(method), self.chip.width);
        let (get, put) = (format!("m::{read}::from_word(w as _).{method}"), |arguments: &str| {
            let call = format!("m::{write}::from_word(w as _).{method}({arguments})");
            format!("Some(built::<m::{write}>({call})?.word().into())")
        });
        let number = |places: Vec<u8>, signed: bool, codes: Vec<u32>| {
            format!(
                "Number {{ label: {label}, word_bits: {bits}, places: &{places:?}, signed: {signed}, names: &{codes:?} }}"
            )
        };
        let index = |field: &Field| {
            let (before, after) = group.index.and(group.name().split_once("<n>"))?;
            field.name[before.len()..field.name.len() - after.len()].parse::<usize>().ok()
        };
        let by_one = group.field().access == Access::W1c;

        let mut members: Vec<_> = group.fields.iter().collect();
        members.sort_by_key(|field| index(field));
        let all_bits = number(members.iter().map(|field| field.lsb).collect(), false, Vec::new());
        let member = |field: &&Field| {
            let n = index(field).map_or(String::new(), |n| format!("{n},"));
            let codes =
                group.values().iter().flat_map(|it| &it.variants).map(|it| it.code).collect();
            let signed = field.signed && names.enum_type.is_none();
            let number = number((field.lsb..=field.msb()).collect(), signed, codes);
            let got = format!("{get}({n}){}", if n.is_empty() { "" } else { ".unwrap()" });
            let (got_code, value) = match &names.enum_type {
                Some(of) => (
                    format!("named::<m::{of}>({got}).map(|it| it as i64)"),
                    format!("m::{of}::from_code(v.try_into().ok()?).ok()?"),
                ),
                None if group.is_bool() => (format!("Ok({got} as i64)"), "flag(v)?".into()),
                None => (format!("Ok({got} as i64)"), "v.try_into().ok()?".into()),
            };
            match job {
                Job::Get => format!("{number}.gets(|w| {got_code});"),
                Job::GetValid => {
                    let valid = valid_mask(self.register, field);
                    format!("{number}.gets_while({valid}, |w| {got}.map(|it| it as i64));")
                }
                Job::Set => format!("{number}.sets(|w, v| {});", put(&format!("{n}{value}"))),
                Job::Clear => {
                    let (keep, set) = (!field.mask(), if by_one { field.mask() } else { 0 });
                    format!("maps({label}, {bits}, {keep}, {set}, |w| {});", put(&n))
                }
                _ => String::new(),
            }
        };
        let beyond = index(members[members.len() - 1]).map(|last| last + 1);
        let with_bits = put("v.try_into().ok()?");
        match (job, beyond) {
            (Job::GetBits, _) => format!("{all_bits}.gets(|w| Ok({get}().into()));"),
            (Job::SetBits, _) => format!("{all_bits}.sets(|w, v| {with_bits});"),
            (Job::ClearBits, _) => format!("{all_bits}.clears({by_one}, |w, v| {with_bits});"),
            (Job::Get, Some(n)) => {
                let each: String = members.iter().map(member).collect();
                format!("{each} const _: () = {{ let w = 0; assert!({get}({n}).is_none()) }};")
            }
            _ => members.iter().map(member).collect(),
        }
    }

    fn conversions(&self, names: &GroupNames<'_>) -> Vec<String> {
        let (field, RegisterNames { read, write, .. }) = (names.group.field(), self.names);
        let (lsb, mask, valid) = (field.lsb, field.mask(), valid_mask(self.register, field));
        let method = |job| names.methods.iter().find(|it| it.0 == job).map(|it| &it.1);
        let mut lines = Vec::new();
        for (n, conversion) in field.conversions.iter().enumerate() {
            let (unit, board) = (conversion.unit.type_name(), board_argument(conversion));
            let selector = self
                .register
                .fields
                .iter()
                .find(|it| Some(&it.name) == conversion.selector.as_ref());
            for (code, curve) in conversion.curves.iter().enumerate() {
                // All other bits are 1, so that a method that takes in too many is caught.
                let others = u32::MAX >> (32 - self.chip.width) & !mask;
                let rest =
                    selector.map_or(others, |it| others & !it.mask() | (code as u32) << it.lsb);
                let get = method(Job::Convert(n)).map(|name| {
                    let call =
                        |word: &str| format!("m::{read}::from_word(({word}) as _).{name}({board})");
                    if valid != 0 {
                        let call = call(&format!("{}u32", rest & !valid));
                        lines.push(format!(
                            "let b = 1i64; assert_eq!({call}, Err(NoValue::NotReady));"
                        ));
                    }
                    call(&format!("c << {lsb} | {rest}"))
                });
                let set = method(Job::Invert(n)).map(|name| {
                    let start = format!("m::{write}::from_word({})", rest | mask);
                    format!(
                        "let w = {start}.{name}({unit}(v.try_into().ok()?), {board} r).ok()?.word() as u32;
                        assert_eq!(w & !{mask}, {rest});
                        Some((w & {mask}) >> {lsb})"
                    )
                });
                let label = self.label(&format!("{} {n}", names.stem));
                lines.push(formula(&label, conversion, curve, get, set));
            }
        }
        lines
    }
}

fn valid_mask(register: &Register, field: &Field) -> u32 {
    let valid = register.fields.iter().find(|it| Some(&it.name) == field.valid.as_ref());
    valid.map_or(0, Field::mask)
}

fn board_argument(conversion: &Conversion) -> String {
    conversion.board.iter().map(|step| format!("{}(b as _),", step.unit.type_name())).collect()
}

/// `get` is an expression in the code `c` and the board's value `b`. `set` is one in the value
/// `v`, `b` and the rounding `r`.
fn formula(
    label: &str,
    conversion: &Conversion,
    curve: &Curve,
    get: Option<String>,
    set: Option<String>,
) -> String {
    let some = |text: Option<String>| text.map_or("None".into(), |text| format!("Some({text})"));
    let line = some(curve.line.as_ref().map(|line| {
        let (offset, slope) = (&line.offset, &line.slope);
        let over = offset.denom() * (slope * offset.denom()).denom();
        format!("({}, {}, {over})", offset * &over, slope * &over)
    }));
    let exceptions = curve.exceptions.iter().map(|it| {
        let meaning = match &it.meaning {
            Meaning::Value { exact, .. } => format!("Ok(({}, {}))", exact.numer(), exact.denom()),
            reason => format!("Err(NoValue::{reason:?})"),
        };
        let [first, last] = [it.first, it.last].map(|rank| i64::from(rank) - i64::from(curve.sign));
        format!("({first}, {last}, {meaning}),")
    });
    let exceptions: String = exceptions.collect();
    let (unit, step) = (conversion.unit, conversion.board.as_ref());
    let board = some(step.map(|step| {
        let operator = match step.operator {
            Operator::Add => '+',
            Operator::Subtract => '-',
            Operator::Multiply => '*',
            Operator::Divide => '/',
        };
        let [curve, own, result] = [conversion.curve_unit, step.unit, unit].map(Unit::decimals);
        format!("({operator:?}, {curve}, {own}, {result})")
    }));
    let mut boards = vec![0, 1, -7, 333, 5_000_000, 2_000_000_000, 100_000_000_000];
    boards.retain(|board| step.map_or(*board == 0, |step| step.unit.range().contains(board)));
    let (min, max) = unit.range().into_inner();
    let min = if step.is_some() && unit == Unit::Microohms { 0 } else { min };
    let name = unit.type_name();
    let get =
        some(get.map(|get| format!("|c, b| measured::<{name}>({get}).map(|it| it.0 as i64)")));
    let set = some(set.map(|set| format!("|v, b, r| {{ {set} }}")));
    let (width, signed) = (curve.last.count_ones(), curve.sign != 0);
    format!(
        "Formula {{ label: {label}, width: {width}, signed: {signed}, line: {line}, exceptions: &[{exceptions}],
            board: {board}, boards: &{boards:?}, results: ({min}, {max}), get: {get}, set: {set} }}.check();"
    )
}

fn joined_value(chip: &Chip, all: &Names<'_>, joined: &Joined, names: &JoinedNames) -> String {
    let field = |at: &Location| &chip.registers[at.register].fields[at.field];
    let valid = |at: &Location| valid_mask(&chip.registers[at.register], field(at));
    let width: u8 = joined.parts.iter().map(|at| field(at).width).sum();
    // Each register with its word for the code `c`, and the code in the writes `w`.
    let (mut registers, mut code, mut below) = (Vec::<(&Location, String)>::new(), vec![], width);
    for at in &joined.parts {
        below -= field(at).width;
        let is_same =
            |it: &(&Location, _)| (it.0.register, it.0.member) == (at.register, at.member);
        let n = registers.iter().position(is_same).unwrap_or(registers.len());
        if n == registers.len() {
            registers.push((at, "0".into()));
        }
        let (lsb, mask) = (field(at).lsb, field(at).mask());
        registers[n].1 += &format!(" | (c as u64) >> {below} << {lsb} & {mask} | {}", valid(at));
        code.push(format!("(w[{n}] & {mask}) >> {lsb} << {below}"));
    }
    let each = |make: &dyn Fn(usize, &RegisterNames<'_>, &str) -> String| -> String {
        let registers = registers.iter().enumerate();
        registers.map(|(n, (at, word))| make(n, &all.registers[at.register], word) + ",").collect()
    };
    let name = &names.name;
    let reads = each(&|_, names, word| format!("m::{}::from_word(({word}) as _)", names.read));
    let read = format!("m::{name}::from_registers({reads})");
    let split = |value: &str| {
        let writes = each(&|_, names, _| format!("m::{}::from_word(!0)", names.write));
        let member = |n| if registers.len() == 1 { String::new() } else { format!(".{n}") };
        let words = each(&|n, _, _| format!("s{}.word() as u64", member(n)));
        format!("{{ let s = {value}.split({writes}); let w = [{words}]; {} }}", code.join(" | "))
    };
    let every = |test: fn(Kind) -> bool| joined.parts.iter().all(|at| test(Kind::of(field(at))));
    let has_valid_bits = joined.parts.iter().any(|at| valid(at) != 0);
    let (is_read, is_written) =
        (every(Kind::is_read), every(Kind::takes_a_value) && !has_valid_bits);

    let (label, mut lines) = (format!("{:?}", format!("{}::{name}", chip.name)), Vec::new());
    for pattern in [0x9E37_79B9_7F4A_7C15_u64, 0x61C8_8646_80B5_83EA] {
        let c = pattern >> (64 - width);
        let number = i128::from(c) - (i128::from(joined.signed && c >> (width - 1) == 1) << width);
        let unwrap = if has_valid_bits { ".unwrap()" } else { "" };
        if is_read {
            lines.push(format!(
                "let c = {c}u64; assert_eq!({read}.raw(){unwrap}, {number}, {label});"
            ));
        }
        if is_written {
            let made =
                split(&format!("built::<m::{name}>(m::{name}::from_raw({number})).unwrap()"));
            lines.push(format!("assert_eq!({made}, {c}, {label});"));
        }
    }
    for (conversion, (getter, constructor)) in joined.conversions.iter().zip(&names.conversions) {
        let (unit, board) = (conversion.unit.type_name(), board_argument(conversion));
        let made = format!("m::{name}::{constructor}({unit}(v.try_into().ok()?), {board} r).ok()?");
        let get = is_read.then(|| format!("{read}.{getter}({board})"));
        let set = is_written.then(|| format!("Some({} as u32)", split(&made)));
        lines.push(formula(&label, conversion, &conversion.curves[0], get, set));
    }
    lines.join("\n")
}
