//! The type of a value that is spread over several registers.

use super::bits::{Argument, Builder, Expr, Int, hex, ident, ones};
use super::convert::{Scales, Use};
use super::describe;
use super::text::{aliases, code, doc, inline, paragraphs};
use crate::model::{Chip, Field, Joined, Location};
use crate::names::shape::Kind;
use crate::names::{JoinedNames, Names, rule};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub struct Emitter<'a> {
    pub chip: &'a Chip,
    pub all_names: &'a Names<'a>,
    pub joined: &'a Joined,
    pub names: &'a JoinedNames,
}

impl Emitter<'_> {
    pub fn items(&self, scales: &mut Scales) -> TokenStream {
        let Self { joined, names, .. } = *self;
        let (name, int, width) = (ident(&names.name), self.int(), self.width());
        let all =
            |test: fn(Kind) -> bool| joined.parts.iter().all(|at| test(Kind::of(self.field(at))));
        // A write that was built from a value always counts, so it has no use for valid bits.
        let has_valid_bits = joined.parts.iter().any(|at| self.valid_mask(at) != 0);
        let is_written = all(Kind::takes_a_value) && !has_valid_bits;
        let not_ready = has_valid_bits.then(|| quote!(!self.valid));
        let own_code = Expr::new(quote!(self.code), int);

        let mut methods = TokenStream::new();
        if all(Kind::is_read) {
            methods.extend(self.join(has_valid_bits));
        }
        methods.extend(self.raw(&own_code, has_valid_bits));
        for (conversion, (getter, constructor)) in joined.conversions.iter().zip(&names.conversions)
        {
            let it = Use { conversion, owner: format!("{} {getter}", joined.name), selector: None };
            let words = [describe::conversion(conversion), describe::examples(conversion)];
            methods.extend(doc(&describe::join(words, " ")));
            methods.extend(scales.getter(getter, &it, own_code.clone(), not_ready.clone()));
            if is_written {
                let code = Expr::new(quote!(code), Int::U32).cast(int);
                let builder = scales.inverse(&it, quote!(Self { code: #code }));
                methods.extend(doc(&format!("The inverse of [`Self::{getter}()`].")));
                methods.extend(builder.function(constructor, quote!(), quote!(Self)));
            }
        }
        if is_written {
            let number = Int::holding(width, joined.signed);
            let argument =
                Argument { range: number.range(width), ..Argument::any("value", number) };
            let code = Expr::new(quote!(value), number).into_code(width, int);
            let builder = Builder::new(vec![argument], quote!(Self { code: #code }));
            methods.extend(doc("The value with this code."));
            methods.extend(builder.function("from_raw", quote!(), quote!(Self)));
            methods.extend(self.split(&own_code));
        }

        let valid = has_valid_bits.then(|| quote!(valid: bool));
        let (doc, aliases) = (doc(&self.page()), aliases(&names.name, [&*joined.name]));
        quote! {
            #doc
            #aliases
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            pub struct #name { code: #int, #valid }
            impl #name { #methods }
        }
    }

    fn field(&self, at: &Location) -> &Field {
        &self.chip.registers[at.register].fields[at.field]
    }

    fn register_name(&self, at: &Location) -> &str {
        &self.chip.registers[at.register].members[at.member].name
    }

    fn argument(&self, at: &Location) -> Ident {
        ident(&rule::argument(self.register_name(at)))
    }

    fn word(&self, at: &Location) -> Expr {
        let register = self.argument(at);
        Expr::new(quote!(#register.word), Int::holding(self.chip.width, false))
    }

    fn valid_mask(&self, at: &Location) -> u32 {
        let (fields, valid) = (&self.chip.registers[at.register].fields, &self.field(at).valid);
        fields.iter().find(|field| Some(&field.name) == valid.as_ref()).map_or(0, Field::mask)
    }

    fn width(&self) -> u8 {
        self.joined.parts.iter().map(|at| self.field(at).width).sum()
    }

    fn int(&self) -> Int {
        Int::holding(self.width(), false)
    }

    /// Each part, with the place of its lowest bit in the value.
    fn parts(&self) -> impl Iterator<Item = (&Location, Expr)> {
        self.joined.parts.iter().scan(self.width(), |below, at| {
            *below -= self.field(at).width;
            Some((at, Expr::count(*below)))
        })
    }

    /// The first part in each register.
    fn registers(&self) -> impl Iterator<Item = &Location> {
        let parts = &self.joined.parts;
        let is_first =
            |(n, at): &(usize, &Location)| !parts[..*n].iter().any(|it| share_register(it, at));
        parts.iter().enumerate().filter(is_first).map(|(_, at)| at)
    }

    fn join(&self, has_valid_bits: bool) -> TokenStream {
        let arguments = self.registers().map(|at| {
            let (name, of_type) =
                (self.argument(at), ident(&self.all_names.registers[at.register].read));
            quote!(#name: #of_type)
        });
        let parts = self.parts().map(|(at, place)| {
            let field = self.field(at);
            self.word(at).extract(&Expr::count(field.lsb), field.width).cast(self.int()).shl(&place)
        });
        let code = parts.reduce(Expr::or);
        let tests = self.registers().filter_map(|first| {
            let parts = self.joined.parts.iter().filter(|at| share_register(at, first));
            let bits = parts.fold(0, |bits, at| bits | self.valid_mask(at));
            let (word, mask) = (self.word(first), hex(bits));
            (bits != 0).then(|| quote!(#word & #mask == #mask))
        });
        let valid = has_valid_bits.then(|| quote!(valid: #(#tests)&&*));
        quote! {
            /// Joins its registers, the most significant first.
            #[inline] pub const fn from_registers(#(#arguments),*) -> Self { Self { code: #code, #valid } }
        }
    }

    fn raw(&self, code: &Expr, has_valid_bits: bool) -> TokenStream {
        let int = Int::holding(self.width(), self.joined.signed);
        let value = code.clone().into_number(self.width(), self.joined.signed);
        match has_valid_bits {
            true => quote! {
                /// The code, while each part is valid.
                #[inline] pub const fn raw(self) -> Result<#int, NoValue> {
                    match self.valid { true => Ok(#value), false => Err(NoValue::NotReady) }
                }
            },
            false => quote! {
                /// The code.
                #[inline] pub const fn raw(self) -> #int { #value }
            },
        }
    }

    fn split(&self, code: &Expr) -> TokenStream {
        let word = Int::holding(self.chip.width, false);
        let (mut names, mut types, mut values) = (Vec::new(), Vec::new(), Vec::new());
        for first in self.registers() {
            let own = || self.parts().filter(|(at, _)| share_register(at, first));
            let mask = own().fold(0, |mask, (at, _)| mask | self.field(at).mask());
            let others = self.word(first).and(ones(word.bits) & !u64::from(mask));
            let value = own().fold(others, |value, (at, place)| {
                let field = self.field(at);
                let part = code.clone().extract(&place, field.width).cast(word);
                value.or(part.shl(&Expr::count(field.lsb)))
            });
            let write = ident(&self.all_names.registers[first.register].write);
            values.push(quote!(#write { word: #value }));
            names.push(self.argument(first));
            types.push(write);
        }
        let (result, body) = match values.len() {
            1 => (quote!(#(#types)*), quote!(#(#values)*)),
            _ => (quote!((#(#types),*)), quote!((#(#values),*))),
        };
        quote! {
            /// Puts its parts into these writes, whose other bits stay as they are.
            #[allow(unused_variables, reason = "a part may fill its register")]
            #[inline] #[must_use] pub const fn split(self, #(#names: #types),*) -> #result { #body }
        }
    }

    fn page(&self) -> String {
        let joined = self.joined;
        let parts = joined.parts.iter().map(|at| {
            let name = code(&format!("{}.{}", self.register_name(at), self.field(at).name));
            format!("[{name}](struct@{})", self.all_names.registers[at.register].read)
        });
        let mut page = format!(
            "{}\n\n{} bits{}, joined from {}.",
            describe::titled(&joined.name, &paragraphs(&joined.doc)),
            self.width(),
            if joined.signed { " in two's complement" } else { "" },
            parts.collect::<Vec<_>>().join(", "),
        );
        if let Some(reason) = &joined.unverified {
            page += &format!("\n\n**Unverified:** {}", inline(reason));
        }
        page
    }
}

fn share_register(a: &Location, b: &Location) -> bool {
    (a.register, a.member) == (b.register, b.member)
}
