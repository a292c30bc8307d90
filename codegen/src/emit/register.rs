//! The types and constants of one register.

use super::bits::{Builder, Expr, Int, hex, ident, number};
use super::convert::Scales;
use super::field::{Method, Place};
use super::text::{aliases, code, doc};
use super::{describe, page};
use crate::model::{Access, Chip, Enum, Field, Register};
use crate::names::shape::{Job, Kind, Shape};
use crate::names::{RegisterNames, mask_name, rule};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub struct Emitter<'a> {
    pub chip: &'a Chip,
    pub chip_type: &'a Ident,
    pub register: &'a Register,
    pub names: &'a RegisterNames<'a>,
}

impl Emitter<'_> {
    pub fn items(&self, scales: &mut Scales) -> TokenStream {
        let Self { chip, register, names, .. } = *self;
        let (shape, word) = (Shape::of(register), self.word());
        let (read, write) = (ident(&names.read), ident(&names.write));
        let forwards = shape.has_write_type && !shape.cleared_by_zero && self.is_complete();

        let (mut on_read, mut on_write) = (self.starters(shape), TokenStream::new());
        for method in self.places().flat_map(|place| place.methods(scales)) {
            match method {
                Method::Getter(getter) => on_read.extend(getter),
                Method::Builder(attributes, name, builder) => {
                    let function = builder.function(name, quote!(self,), quote!(Self));
                    let owner = if shape.has_write_type { &mut on_write } else { &mut on_read };
                    owner.extend(quote!(#attributes #function));
                    if forwards {
                        on_read.extend(self.forward(name, builder));
                    }
                }
            }
        }

        on_read.extend(self.all());
        let block = |owner: &Ident, items: TokenStream| {
            (!items.is_empty()).then(|| quote!(impl #owner { #items }))
        };
        let (on_read, on_write) = (block(&read, on_read), block(&write, on_write));
        let masks = names.groups.iter().map(|names| {
            let (name, mask) = (ident(&mask_name(&names.stem)), hex(names.group.mask()));
            quote!(#name = #mask)
        });
        let write_type = shape.has_write_type.then(|| {
            let doc = doc(&format!(
                "A write to [`struct@{read}`], which does only what its builders say."
            ));
            quote! {
                #doc
                pub struct #write { word: #word }
                #on_write
                plumbing::word!(#write, #word);
                plumbing::value!(#write);
            }
        });
        let doc = doc(&page::register(chip, register, names));
        let (constants, traits) = (self.constants(), self.traits(shape));
        quote! {
            #constants
            #doc
            pub struct #read { word: #word }
            #on_read
            plumbing::word!(#read, #word #(, #masks)*);
            #traits
            #write_type
        }
    }

    fn word(&self) -> Int {
        Int::holding(self.chip.width, false)
    }

    fn places(&self) -> impl Iterator<Item = Place<'_>> {
        let (register, word) = (self.register, self.word());
        self.names.groups.iter().map(move |names| Place { register, names, word })
    }

    /// The fields that a caller must supply with each write.
    fn supplied(&self) -> impl Iterator<Item = Place<'_>> {
        self.places().filter(|place| describe::must_be_supplied(place.names.group.field()))
    }

    fn is_complete(&self) -> bool {
        self.supplied().next().is_none()
    }

    fn has_reset(&self) -> bool {
        self.register.members.iter().all(|member| member.reset.is_some())
    }

    fn constants(&self) -> TokenStream {
        let read = ident(&self.names.read);
        let constants = self.register.members.iter().map(|member| {
            let name = rule::constant(&member.name);
            let doc = doc(&format!("{:#04X}: the place of [`struct@{read}`].", member.address));
            let (aliases, name) = (aliases(&name, [&*member.name]), ident(&name));
            let (address, reset) = (hex(member.address), hex(member.reset.unwrap_or(0)));
            quote!(#doc #aliases pub const #name: Reg<#read> = Reg::new(#address, #read { word: #reset });)
        });
        constants.collect()
    }

    fn all(&self) -> Option<TokenStream> {
        let members = &self.register.members;
        self.register.name.contains("<n>").then(|| {
            let doc = doc(&format!("Each of them, with {} at index 0.", code(&members[0].name)));
            let count = number(members.len() as u64);
            let members = members.iter().map(|member| ident(&rule::constant(&member.name)));
            quote!(#doc pub const ALL: [Reg<Self>; #count] = [#(#members),*];)
        })
    }

    fn traits(&self, shape: Shape) -> TokenStream {
        let Self { register, names, chip_type, .. } = *self;
        let (read, write, word) = (ident(&names.read), ident(&names.write), self.word());
        let markers = [
            ("Readable", shape.read && !shape.cleared_by_read),
            ("ClearedByRead", shape.cleared_by_read),
            ("Modifiable", shape.modifiable()),
            ("HasReset", self.has_reset()),
        ];
        let markers = markers.iter().filter(|marker| marker.1).map(|marker| ident(marker.0));
        let writable = shape.written.then(|| {
            let acting = register.mask_of(&[Access::Wo, Access::Trigger, Access::W1c, Access::W0c]);
            let passed = register.keep_mask() | acting | register.mask_of(&[Access::Wc]);
            let masks = [passed, register.reserved_ones, register.confirm_mask()].map(hex);
            let volatile = Some(register.volatile_mask()).filter(|&mask| mask != 0).map(hex);
            let masks = masks.into_iter().chain(volatile);
            quote!(plumbing::writable!(#read, #write, #word, #(#masks),*);)
        });
        let value = self.value();
        quote!(plumbing::register!(#read, #word, #chip_type #(, #markers)*); #writable #value)
    }

    /// The standard traits. `Debug` shows the code of each field that can be read.
    fn value(&self) -> TokenStream {
        let read = ident(&self.names.read);
        let (mut labels, mut getters) = (vec![self.names.read.clone()], Vec::new());
        for names in &self.names.groups {
            let getter = |wanted| names.methods.iter().find(|(job, _)| *job == wanted);
            let Some((job, getter)) = getter(Job::GetBits).or(getter(Job::Get)) else { continue };
            let (getter, group) = (ident(getter), names.group);
            match group.index.filter(|_| *job == Job::Get) {
                Some(index) => {
                    for n in index.first..=index.last {
                        labels.push(rule::constant(&group.name().replace("<n>", &n.to_string())));
                        let n = number(n);
                        getters.push(quote!(#getter #n));
                    }
                }
                None => {
                    labels.push(rule::constant(&names.stem));
                    getters.push(quote!(#getter));
                }
            }
        }
        let labels = (!getters.is_empty()).then(|| labels.join(" ")).into_iter();
        quote!(plumbing::value!(#read #(, #labels)* #(, #getters)*);)
    }

    /// A write of `kept` in which commands are neutral or come from arguments.
    fn start(&self, kept: Expr, made: &TokenStream) -> Builder {
        let (arguments, bits): (_, Vec<_>) = self.supplied().flat_map(Place::supplied).unzip();
        let word = bits.into_iter().fold(kept.or_bits(self.register.idle_word()), Expr::or);
        Builder::new(arguments, quote!(#made { word: #word }))
    }

    /// The functions that start a value to write.
    fn starters(&self, shape: Shape) -> TokenStream {
        let (register, write) = (self.register, ident(&self.names.write));
        let made = if shape.has_write_type { quote!(#write) } else { quote!(Self) };
        let acts =
            |place: Place<'_>| !matches!(place.names.group.kind(), Kind::Status | Kind::SharedFlag);
        let has_builders = self.places().any(acts);
        let supplied = self.supplied().map(|place| code(place.names.group.name()));
        let supplied = match supplied.collect::<Vec<_>>().join(", ") {
            names if names.is_empty() => names,
            names => format!(" No value of {names} is neutral, so the caller gives one."),
        };

        let mut starters = TokenStream::new();
        if shape.has_write_type && has_builders {
            let flags = match shape.cleared_by_zero {
                true => "If that makes a word of 0, it clears the flags.",
                false => "It clears no flag and starts nothing.",
            };
            let kept = Expr::new(quote!(self.word), self.word()).and(register.keep_mask());
            starters.extend(doc(&format!("A write that keeps the settings. {flags}{supplied}")));
            starters.extend(self.start(kept, &made).function("edit", quote!(self,), &made));
        }
        let kept = |reset: Option<u32>| reset.unwrap_or(0) & register.reserved_keep;
        let reserved = kept(register.members[0].reset);
        let members_agree = register.members.iter().all(|member| kept(member.reset) == reserved);
        if has_builders && members_agree && !(shape.read && self.has_reset()) {
            let word = Expr::new(quote!(0), self.word()).or_bits(reserved);
            let doc = doc(&format!("A write with settings at 0 and the rest neutral.{supplied}"));
            let function = self.start(word, &made).function("new", quote!(), &made);
            starters.extend(quote!(#doc #function));
        }
        if shape.cleared_by_zero {
            let builder = Builder::new(Vec::new(), quote!(#made { word: 0 }));
            starters.extend(doc("A write of 0 to the whole register, which clears its flags."));
            starters.extend(builder.function("cleared", quote!(), &made));
        }
        starters
    }

    fn forward(&self, name: &str, builder: Builder) -> TokenStream {
        let (write, method) = (ident(&self.names.write), ident(name));
        let arguments = builder.arguments.iter().map(|argument| &argument.name);
        let body = quote!(self.edit().#method(#(#arguments),*));
        let doc = doc(&format!("[`Self::edit`], and then [`{write}::{name}`]."));
        let function = Builder { body, ..builder }.function(name, quote!(self,), write);
        quote!(#doc #function)
    }
}

/// An enum. `field` is its first user, whose conversion says what the values equal.
pub fn enumeration(name: &str, values: &Enum, summary: &str, field: &Field) -> TokenStream {
    let highest = values.variants.iter().map(|variant| variant.code).max().unwrap_or(0);
    let repr = Int::holding((highest.checked_ilog2().unwrap_or(0) + 1) as u8, false);
    let (mut variants, mut codes) = (Vec::new(), Vec::new());
    for variant in &values.variants {
        let rust = rule::variant(&variant.name);
        let doc = doc(&describe::variant(variant, describe::equals(field, variant.code)));
        let aliases = aliases(&rust, [&*variant.name]);
        let code = if highest > 0xFF { hex(variant.code) } else { number(variant.code) };
        let rust = ident(&rust);
        variants.push(quote!(#doc #aliases #rust = #code));
        codes.push(quote!(#rust = #code));
    }
    let aliases = aliases(name, values.shared.iter().map(|shared| &*shared.0));
    let (name, doc) = (ident(name), doc(summary));
    quote! {
        #doc
        #aliases
        #[derive(Debug, PartialEq)]
        #[repr(#repr)]
        pub enum #name { #(#variants),* }
        plumbing::codes!(#name, #(#codes),*);
    }
}
