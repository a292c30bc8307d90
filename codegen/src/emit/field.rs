//! The methods of one field.

use super::bits::{Argument, Builder, Expr, Int, guarded, hex, ident, number, ones, typed_hex};
use super::convert::{Scales, Use};
use super::describe;
use super::text::{aliases, doc};
use crate::model::{Access, Field, Register};
use crate::names::shape::{Index, Job};
use crate::names::{GroupNames, rule};
use proc_macro2::TokenStream;
use quote::quote;

/// A field, or an array of fields, in its register.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub register: &'a Register,
    pub names: &'a GroupNames<'a>,
    pub word: Int,
}

/// A method with its docs. A builder is kept in parts, since two types may have it.
pub enum Method<'a> {
    Getter(TokenStream),
    Builder(TokenStream, &'a str, Builder),
}

impl<'a> Place<'a> {
    pub fn methods(self, scales: &mut Scales) -> Vec<Method<'a>> {
        let group = self.names.group;
        let mut methods = Vec::new();
        for (job, name) in &self.names.methods {
            let is_first = methods.is_empty();
            let mut attributes = doc(&describe::method(&group, *job, is_first));
            if is_first {
                attributes.extend(aliases(name, group.fields.iter().map(|field| &*field.name)));
            }
            let getter = |function| Method::Getter(quote!(#attributes #function));
            let builder = |builder| Method::Builder(attributes.clone(), name, builder);
            methods.push(match *job {
                Job::Get => getter(self.get(name)),
                Job::GetValid => getter(self.get_valid(name)),
                Job::GetBits => getter(self.get_bits(name)),
                Job::Convert(n) => {
                    getter(scales.getter(name, &self.conversion(n), self.code(), self.not_ready()))
                }
                Job::Set => builder(self.set()),
                Job::SetBits => builder(self.set_bits()),
                Job::Invert(n) => {
                    let made = self.holding(Expr::new(quote!(code), Int::U32).cast(self.word));
                    builder(scales.inverse(&self.conversion(n), made))
                }
                Job::Clear => builder(self.clear()),
                Job::ClearBits => builder(self.clear_bits()),
            });
        }
        methods
    }

    /// The arguments with which a caller supplies this field, each with its bits in the word.
    pub fn supplied(self) -> Vec<(Argument, Expr)> {
        let group = self.names.group;
        if let Some(index) = group.index.filter(|_| group.is_bool()) {
            return vec![self.spread(&rule::argument(&self.names.stem), index)];
        }
        let member = |field: &Field| {
            let (argument, code) = self.value(&rule::argument(&field.name));
            (argument, code.shl(&Expr::count(field.lsb)))
        };
        group.fields.iter().map(member).collect()
    }

    fn field(self) -> &'a Field {
        self.names.group.field()
    }

    fn own_word(self) -> Expr {
        Expr::new(quote!(self.word), self.word)
    }

    fn lsb(self) -> Expr {
        match self.names.group.index {
            Some(index) => Expr::place(&ident("n"), index.first, index.lsb, index.stride),
            None => Expr::count(self.field().lsb),
        }
    }

    fn code(self) -> Expr {
        self.own_word().extract(&self.lsb(), self.field().width)
    }

    fn sibling(self, name: Option<&str>) -> Option<&'a Field> {
        self.register.fields.iter().find(|field| Some(&*field.name) == name)
    }

    fn not_ready(self) -> Option<TokenStream> {
        let mask = hex(self.sibling(self.field().valid.as_deref())?.mask());
        Some(quote!(self.word & #mask == 0))
    }

    fn conversion(self, n: usize) -> Use<'a> {
        let conversion = &self.field().conversions[n];
        let code = |field: &Field| self.own_word().extract(&Expr::count(field.lsb), field.width);
        let (register, name) = (&self.register.members[0].name, &conversion.name);
        Use {
            conversion,
            owner: format!("{register} {} {}", self.names.stem, name.as_deref().unwrap_or("")),
            selector: self.sibling(conversion.selector.as_deref()).map(code),
        }
    }

    fn index_argument(self) -> Vec<Argument> {
        let argument = |index: Index| {
            let (first, last) = (number(index.first), number(index.last));
            Argument { range: Some(quote!(#first..=#last)), ..Argument::any("n", quote!(usize)) }
        };
        self.names.group.index.map(argument).into_iter().collect()
    }

    /// The type and the expression of the field's code, as a caller sees it.
    fn typed(self) -> (TokenStream, TokenStream) {
        let (group, field) = (self.names.group, self.field());
        if let (Some(values), Some(name)) = (group.values(), &self.names.enum_type) {
            let (name, code) = (ident(name), self.code().cast(Int::U32));
            let decoded = quote!(#name::from_code(#code));
            if (values.variants.len() as u64) <= ones(field.width) {
                return (quote!(Result<#name, UnknownCode>), decoded);
            }
            // Each code has a name, so the second arm is never taken.
            let any = ident(&rule::variant(&values.variants[0].name));
            return (
                quote!(#name),
                quote!(match #decoded { Ok(value) => value, _ => #name::#any }),
            );
        }
        if group.is_bool() {
            let bit =
                if group.index.is_some() { self.code() } else { self.own_word().and(field.mask()) };
            let (bit, zero) = (bit.operand(), typed_hex(0u8, self.word));
            return (quote!(bool), quote!(#bit != #zero));
        }
        let int = Int::holding(field.width, field.signed);
        let value = self.code().into_number(field.width, field.signed);
        (quote!(#int), quote!(#value))
    }

    fn get(self, name: &str) -> TokenStream {
        let (name, index, (of_type, value)) = (ident(name), self.index_argument(), self.typed());
        let (of_type, body) = match guarded(&index, quote!(Some(#value)), quote!(None)) {
            Some(body) => (quote!(Option<#of_type>), body),
            None => (of_type, value),
        };
        quote!(#[inline] pub const fn #name(self, #(#index)*) -> #of_type { #body })
    }

    fn get_valid(self, name: &str) -> TokenStream {
        let (name, not_ready) = (ident(name), self.not_ready());
        let (of_type, value) = match &self.names.enum_type {
            Some(of_type) => {
                let (of_type, code) = (ident(of_type), self.code().cast(Int::U32));
                let arms = quote!(Ok(value) => Ok(value), _ => Err(NoValue::Prohibited));
                (quote!(#of_type), quote!(match #of_type::from_code(#code) { #arms }))
            }
            None => {
                let (of_type, value) = self.typed();
                (of_type, quote!(Ok(#value)))
            }
        };
        quote! {
            #[inline] pub const fn #name(self) -> Result<#of_type, NoValue> {
                if #not_ready { return Err(NoValue::NotReady); }
                #value
            }
        }
    }

    fn count(self) -> u8 {
        self.names.group.fields.len() as u8
    }

    /// Calls `gather` or `scatter`.
    fn repack(self, function: &str, bits: Expr, index: Index) -> Expr {
        let (function, bits) = (ident(function), bits.cast(Int::U32));
        let [lsb, stride, count] = [index.lsb as i8, index.stride, self.count() as i8].map(number);
        Expr::new(quote!(plumbing::#function(#bits, #lsb, #stride, #count)), Int::U32)
    }

    fn get_bits(self, name: &str) -> TokenStream {
        let index = self.names.group.index.expect("only an array has this method");
        let (name, int) = (ident(name), Int::holding(self.count(), false));
        let bits = match index.stride {
            1 => self.own_word().extract(&Expr::count(index.lsb), self.count()),
            _ => self.repack("gather", self.own_word(), index),
        };
        let bits = bits.cast(int);
        quote!(#[inline] pub const fn #name(self) -> #int { #bits })
    }

    /// An argument with a bit for each member, and those bits in their places.
    fn spread(self, name: &str, index: Index) -> (Argument, Expr) {
        let int = Int::holding(self.count(), false);
        let bits = Expr::new(ident(name), int);
        let placed = match index.stride {
            1 => bits.cast(self.word).shl(&Expr::count(index.lsb)),
            _ => self.repack("scatter", bits, index).cast(self.word),
        };
        (Argument { range: int.range(self.count()), ..Argument::any(name, int) }, placed)
    }

    /// An argument for one value of the field, and its code.
    fn value(self, name: &str) -> (Argument, Expr) {
        let field = self.field();
        let int = Int::holding(field.width, field.signed);
        let (argument, int) = match &self.names.enum_type {
            Some(of_type) => (Argument::any(name, ident(of_type)), None),
            None if self.names.group.is_bool() => (Argument::any(name, quote!(bool)), None),
            None => {
                (Argument { range: int.range(field.width), ..Argument::any(name, int) }, Some(int))
            }
        };
        (argument, Expr::new(ident(name), int).into_code(field.width, self.word))
    }

    /// The bits of the field, or of member `n`.
    fn mask(self) -> Expr {
        match self.names.group.index {
            Some(_) => Expr::new(typed_hex(ones(self.field().width), self.word), self.word)
                .shl(&self.lsb()),
            None => Expr::new(typed_hex(self.field().mask(), self.word), self.word),
        }
    }

    /// The word without the field, or without all members of the array.
    fn others(self) -> Expr {
        self.own_word().and(ones(self.word.bits) & !u64::from(self.names.group.mask()))
    }

    /// The word without the field, or without member `n`.
    fn emptied(self) -> Expr {
        match self.names.group.index {
            Some(_) => self.own_word().without(self.mask()),
            None => self.others(),
        }
    }

    fn holding(self, code: Expr) -> TokenStream {
        let word = self.emptied().or(code.shl(&self.lsb()));
        quote!(Self { word: #word })
    }

    fn set(self) -> Builder {
        let (argument, code) = self.value("value");
        let mut arguments = self.index_argument();
        arguments.push(argument);
        Builder::new(arguments, self.holding(code))
    }

    fn set_bits(self) -> Builder {
        let index = self.names.group.index.expect("only an array has this method");
        let (argument, bits) = self.spread("bits", index);
        let word = self.others().or(bits);
        Builder::new(vec![argument], quote!(Self { word: #word }))
    }

    fn clear(self) -> Builder {
        let word = match self.field().access {
            Access::W1c => self.own_word().or(self.mask()),
            _ => self.emptied(),
        };
        Builder::new(self.index_argument(), quote!(Self { word: #word }))
    }

    fn clear_bits(self) -> Builder {
        let index = self.names.group.index.expect("only an array has this method");
        let (argument, bits) = self.spread("bits", index);
        let word = match self.field().access {
            Access::W1c => self.own_word().or(bits),
            _ => self.own_word().without(bits),
        };
        Builder::new(vec![argument], quote!(Self { word: #word }))
    }
}
