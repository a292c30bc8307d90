//! The Rust name of everything that a chip's module holds.
//!
//! The check and the emitter both take their names from [`Names`], so they cannot disagree.

pub mod rule;
pub mod shape;

use crate::model::{Chip, Enum, Joined, Register, Span};
use crate::report::Report;
use shape::{Group, Job, Shape};
use std::collections::{HashMap, HashSet};

/// Reports names that have no Rust name, or the same one as another.
pub(crate) fn check(chip: &Chip, report: &mut Report) {
    Names::checked(chip, report);
}

pub struct Names<'a> {
    pub chip: String,
    /// In the order of `Chip::registers`.
    pub registers: Vec<RegisterNames<'a>>,
    /// In the order of `Chip::joined`.
    pub joined: Vec<JoinedNames>,
}

pub struct RegisterNames<'a> {
    pub read: String,
    /// The same as `read`, unless a write has a type of its own.
    pub write: String,
    pub groups: Vec<GroupNames<'a>>,
}

pub struct GroupNames<'a> {
    pub group: Group<'a>,
    /// In snake case, and possibly a keyword.
    pub stem: String,
    pub enum_type: Option<String>,
    pub methods: Vec<(Job, String)>,
}

pub struct JoinedNames {
    pub name: String,
    /// The getter and the constructor of each conversion.
    pub conversions: Vec<(String, String)>,
}

/// The names that share one Rust namespace.
#[derive(Default)]
struct Scope(HashMap<String, (String, Span)>);

struct Namer<'r> {
    report: &'r mut Report,
    /// The places of each clash so far: one mistake can make many names meet.
    reported: HashSet<(Span, Span)>,
    types: Scope,
    constants: Scope,
    shared_enums: HashMap<String, String>,
}

impl<'a> Names<'a> {
    /// The names of a chip that has passed the check.
    pub fn of(chip: &'a Chip) -> Self {
        Self::checked(chip, &mut Report::default())
    }

    fn checked(chip: &'a Chip, report: &mut Report) -> Self {
        let mut namer = Namer {
            report,
            reported: HashSet::new(),
            types: Scope::default(),
            constants: Scope::default(),
            shared_enums: HashMap::new(),
        };
        // A unit struct is a value too.
        let chip_type = rule::type_name(&chip.name);
        namer.claim_type(&chip_type, &chip.name, chip.span);
        namer.constants.0.insert(chip_type.clone(), (chip.name.clone(), chip.span));

        let registers = chip.registers.iter().map(|register| (&register.name, register.span));
        let joined = chip.joined.iter().map(|joined| (&joined.name, joined.span));
        let owners: Vec<_> = registers.chain(joined).collect();
        let bases = without_index(owners.iter().map(|owner| owner.0.as_str()), rule::camel);
        for (base, (name, span)) in bases.iter().zip(owners) {
            namer.claim_type(&rule::type_name(base), name, span);
        }
        let primary: HashSet<_> = namer.types.0.keys().cloned().collect();

        let (of_registers, of_joined) = bases.split_at(chip.registers.len());
        let registers = chip.registers.iter().zip(of_registers);
        let registers = registers.map(|(it, base)| namer.register(it, base, &primary)).collect();
        let joined = chip.joined.iter().zip(of_joined);
        let joined = joined.map(|(it, base)| namer.joined(it, base)).collect();
        Self { chip: chip_type, registers, joined }
    }
}

/// Drops `<n>` from each name, or leaves an `n` where the name would otherwise be another's.
fn without_index<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    convert: fn(&str) -> String,
) -> Vec<String> {
    let bare = |name: &str| name.replace("<n>", " ");
    let mut uses = HashMap::new();
    for name in names.clone() {
        *uses.entry(convert(&bare(name))).or_insert(0) += 1;
    }
    let is_free = |name: &str| rule::has_words(name) && uses[&convert(name)] == 1;
    names.map(|name| Some(bare(name)).filter(|bare| is_free(bare)).unwrap_or(name.into())).collect()
}

/// Adds `_` to a name that must give way to one of `others`.
fn give_way(mut name: String, others: &HashSet<String>) -> String {
    if others.contains(&name) {
        name.push('_');
    }
    name
}

impl Namer<'_> {
    fn claim(&mut self, scope: &mut Scope, rust: &str, name: &str, span: Span) {
        if !rule::has_words(name) {
            if self.reported.insert((span, span)) {
                self.report
                    .error(format!("`{name}` cannot become a Rust name"), span, "named here")
                    .help("give it a name with a letter from A to Z or a digit");
            }
        } else if let Some((other, other_span)) = scope.0.get(rust) {
            if self.reported.insert((span, *other_span)) {
                let title = format!("`{other}` and `{name}` have the same name in Rust");
                self.report
                    .error(title, span, format!("this gives `{rust}`"))
                    .also(*other_span, "and so does this")
                    .help("rename one of them; case and punctuation do not tell names apart");
            }
        } else {
            scope.0.insert(rust.into(), (name.into(), span));
        }
    }

    fn claim_type(&mut self, rust: &str, name: &str, span: Span) {
        let mut types = std::mem::take(&mut self.types);
        self.claim(&mut types, rust, name, span);
        self.types = types;
    }

    fn register<'a>(
        &mut self,
        register: &'a Register,
        base: &str,
        primary: &HashSet<String>,
    ) -> RegisterNames<'a> {
        let mut constants = std::mem::take(&mut self.constants);
        for member in &register.members {
            self.claim(&mut constants, &rule::constant(&member.name), &member.name, register.span);
        }
        self.constants = constants;

        let mut groups = self.methods(register);
        // Where the register's own name clashes, so would every name that is made from it.
        let read = rule::type_name(base);
        let owns_name = self.types.0.get(&read).is_some_and(|owner| owner.0 == register.name);
        let mut write = read.clone();
        if Shape::of(register).has_write_type && owns_name {
            write = give_way(rule::type_name(&format!("{base} write")), primary);
            self.claim_type(&write, &register.name, register.span);
        }
        for names in groups.iter_mut().filter(|_| owns_name) {
            let Some(values) = names.group.values() else { continue };
            names.enum_type = Some(match &values.shared {
                Some((name, span)) => self.shared_enum(values, name, *span, primary),
                None => {
                    let rust = rule::type_name(&format!("{base} {}", names.stem));
                    let rust = if rust == write { rust + "_" } else { give_way(rust, primary) };
                    let name = format!("{}.{}", register.name, names.group.name());
                    self.enumeration(values, &rust, &name, names.group.field().span);
                    rust
                }
            });
        }
        RegisterNames { read, write, groups }
    }

    fn methods<'a>(&mut self, register: &'a Register) -> Vec<GroupNames<'a>> {
        let groups = Group::all(register);
        let bases = without_index(groups.iter().map(Group::name), rule::snake);
        let mut derived = HashSet::new();
        let mut named = Vec::new();
        for (group, base) in groups.into_iter().zip(bases) {
            let stem = rule::snake(&base);
            let bare = rule::method(&stem);
            let mut methods = Vec::new();
            for (job, prefix, suffix) in group.methods(register) {
                let name = rule::method(&format!("{prefix} {stem} {suffix}"));
                if name != bare {
                    derived.insert(name.clone());
                }
                methods.push((job, name));
            }
            named.push(GroupNames { group, stem, enum_type: None, methods });
        }

        let mut scope = Scope::default();
        for GroupNames { group, stem, methods, .. } in &mut named {
            let (name, span) = (group.name(), group.field().span);
            let bare = rule::method(stem);
            for (job, method) in methods {
                if *method == bare {
                    *method = give_way(method.clone(), &derived);
                }
                match *job {
                    Job::Convert(n) | Job::Invert(n) => {
                        let conversion = &group.field().conversions[n];
                        match &conversion.name {
                            Some(formula) => {
                                let name = format!("{name} as {formula}");
                                self.claim(&mut scope, method, &name, conversion.span);
                            }
                            None => self.claim(&mut scope, method, name, span),
                        }
                    }
                    _ => self.claim(&mut scope, method, name, span),
                }
            }
            self.claim(&mut scope, &mask_name(stem), name, span);
        }
        named
    }

    fn shared_enum(
        &mut self,
        values: &Enum,
        name: &str,
        span: Span,
        primary: &HashSet<String>,
    ) -> String {
        if let Some(rust) = self.shared_enums.get(name) {
            return rust.clone();
        }
        let rust = give_way(rule::type_name(name), primary);
        self.enumeration(values, &rust, name, span);
        self.shared_enums.insert(name.into(), rust.clone());
        rust
    }

    fn enumeration(&mut self, values: &Enum, rust: &str, name: &str, span: Span) {
        self.claim_type(rust, name, span);
        let mut scope = Scope::default();
        for variant in &values.variants {
            self.claim(&mut scope, &rule::variant(&variant.name), &variant.name, variant.span);
        }
    }

    fn joined(&mut self, joined: &Joined, base: &str) -> JoinedNames {
        let own = ["raw", "from_raw", "from_registers", "split"].map(String::from).into();
        let mut scope = Scope::default();
        let mut conversions = Vec::new();
        for conversion in &joined.conversions {
            let name = conversion.name.as_deref().unwrap_or("value");
            let [getter, constructor] = [name, &format!("from {name}")].map(|method| {
                let method = give_way(rule::method(method), &own);
                self.claim(&mut scope, &method, name, conversion.span);
                method
            });
            conversions.push((getter, constructor));
        }
        JoinedNames { name: rule::type_name(base), conversions }
    }
}

impl RegisterNames<'_> {
    /// The register's name with no `<n>`, or with an `n` where its Rust type has one.
    pub fn stem(&self, register: &Register) -> String {
        let bare = register.name.replace("<n>", " ");
        if rule::type_name(&bare) == self.read { bare } else { register.name.clone() }
    }
}

/// The name of the constant with a field's bits.
pub fn mask_name(stem: &str) -> String {
    rule::constant(stem) + "_MASK"
}
