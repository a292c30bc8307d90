//! Integer types and expressions, with nothing in them that does nothing.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn number(value: impl Into<i128>) -> Literal {
    Literal::i128_unsuffixed(value.into())
}

pub fn hex(value: impl Into<u64>) -> Literal {
    format!("{:#X}", value.into()).parse().expect("this is an integer literal")
}

/// A literal with its type. Operators are much quicker to check where none must be inferred.
pub fn typed_hex(value: impl Into<u64>, int: Int) -> Literal {
    let suffix = int.to_token_stream();
    let digits = match value.into() {
        digit @ ..10 => digit.to_string(),
        value => format!("{value:#X}_"),
    };
    format!("{digits}{suffix}").parse().expect("this is an integer literal")
}

/// The lowest `width` bits.
pub fn ones(width: u8) -> u64 {
    u64::MAX >> (64 - width)
}

/// A primitive integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Int {
    pub bits: u8,
    pub signed: bool,
}

impl Int {
    pub const U32: Self = Self { bits: 32, signed: false };

    /// The narrowest one that holds a code.
    pub fn holding(width: u8, signed: bool) -> Self {
        Self { bits: width.next_power_of_two().max(8), signed }
    }

    /// The pattern for the values that fit in `width` bits, unless all do.
    pub fn range(self, width: u8) -> Option<TokenStream> {
        (width < self.bits).then(|| {
            let (min, max) = limits(width, self.signed);
            let (min, max) = (number(min), number(max));
            quote!(#min..=#max)
        })
    }
}

/// The lowest and the highest number in `width` bits.
pub fn limits(width: u8, signed: bool) -> (i128, i128) {
    let min = if signed { -(1 << (width - 1)) } else { 0 };
    (min, min + i128::from(ones(width)))
}

impl ToTokens for Int {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        format_ident!("{}{}", if self.signed { "i" } else { "u" }, self.bits).to_tokens(tokens);
    }
}

/// An integer expression.
#[derive(Clone)]
pub struct Expr {
    tokens: TokenStream,
    /// `None` for a `bool` or an enum.
    int: Option<Int>,
    has_operator: bool,
}

impl Expr {
    /// A name, a literal or a call.
    pub fn new(tokens: impl ToTokens, int: impl Into<Option<Int>>) -> Self {
        Self { tokens: tokens.into_token_stream(), int: int.into(), has_operator: false }
    }

    /// Ready to stand beside an operator.
    pub fn operand(&self) -> TokenStream {
        let tokens = &self.tokens;
        if self.has_operator { quote!((#tokens)) } else { quote!(#tokens) }
    }

    fn then(self, rest: TokenStream) -> Self {
        let left = self.operand();
        Self { tokens: quote!(#left #rest), int: self.int, has_operator: true }
    }

    pub fn cast(self, int: Int) -> Self {
        if self.int == Some(int) {
            self
        } else {
            Self { int: Some(int), ..self.then(quote!(as #int)) }
        }
    }

    pub fn and(self, mask: impl Into<u64>) -> Self {
        match (mask.into(), self.int) {
            (mask, Some(int)) if mask == ones(int.bits) => self,
            (0, int) => Self::new(quote!(0), int),
            (mask, int) => {
                let mask = int.map_or(hex(mask), |int| typed_hex(mask, int));
                self.then(quote!(& #mask))
            }
        }
    }

    pub fn or(self, other: Self) -> Self {
        match (self.is_zero(), other.is_zero()) {
            (true, _) => other,
            (_, true) => self,
            _ => {
                let other = other.operand();
                self.then(quote!(| #other))
            }
        }
    }

    pub fn or_bits(self, bits: u32) -> Self {
        let int = self.int;
        if bits == 0 { self } else { self.or(Self::new(hex(bits), int)) }
    }

    /// Clears the bits that are set in `other`.
    pub fn without(self, other: Self) -> Self {
        let other = other.operand();
        self.then(quote!(& !#other))
    }

    pub fn shl(self, by: &Self) -> Self {
        let operand = by.distance();
        if by.is_zero() { self } else { self.then(quote!(<< #operand)) }
    }

    pub fn shr(self, by: &Self) -> Self {
        let operand = by.distance();
        if by.is_zero() { self } else { self.then(quote!(>> #operand)) }
    }

    /// Takes `width` bits from `lsb` up, of a type that is unsigned.
    pub fn extract(self, lsb: &Self, width: u8) -> Self {
        self.shr(lsb).and(ones(width))
    }

    /// A code of `width` bits as a number in the narrowest type.
    pub fn into_number(self, width: u8, signed: bool) -> Self {
        let int = Int::holding(width, signed);
        let spare = Self::count(if signed { int.bits - width } else { 0 });
        self.cast(int).shl(&spare).shr(&spare)
    }

    /// A number that fits in `width` bits as a code in `int`.
    pub fn into_code(self, width: u8, int: Int) -> Self {
        let signed = self.int.is_some_and(|int| int.signed);
        if signed { self.cast(int).and(ones(width)) } else { self.cast(int) }
    }

    /// A distance to shift by.
    pub fn count(bits: u8) -> Self {
        Self::new(number(bits), None)
    }

    /// `lsb + (n - first) * stride`, in unsigned arithmetic.
    pub fn place(n: &Ident, first: u32, lsb: u8, stride: i8) -> Self {
        let (first_literal, size) = (number(first), number(stride.unsigned_abs()));
        let mut steps = Self::new(n, None);
        if first != 0 {
            steps = steps.then(quote!(- #first_literal));
        }
        if stride.abs() != 1 {
            steps = steps.then(quote!(* #size));
        }
        let operand = steps.operand();
        match (lsb, stride < 0) {
            (0, _) => steps,
            (_, false) => Self::count(lsb).then(quote!(+ #operand)),
            (_, true) => Self::count(lsb).then(quote!(- #operand)),
        }
    }

    fn distance(&self) -> TokenStream {
        match self.tokens.to_string().parse() {
            Ok(bits) => Literal::u8_suffixed(bits).into_token_stream(),
            Err(_) => self.operand(),
        }
    }

    fn is_zero(&self) -> bool {
        !self.has_operator && self.tokens.to_string() == "0"
    }
}

impl ToTokens for Expr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// An argument of a method, and the pattern for its values that are allowed.
#[derive(Clone)]
pub struct Argument {
    pub name: Ident,
    pub of_type: TokenStream,
    pub range: Option<TokenStream>,
}

impl Argument {
    pub fn any(name: &str, of_type: impl ToTokens) -> Self {
        Self { name: ident(name), of_type: of_type.into_token_stream(), range: None }
    }
}

impl ToTokens for Argument {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { name, of_type, .. } = self;
        tokens.extend(quote!(#name: #of_type));
    }
}

/// A body that gives `inside` for arguments in range and else `outside`. `None` where all are.
pub fn guarded(
    arguments: &[Argument],
    inside: TokenStream,
    outside: TokenStream,
) -> Option<TokenStream> {
    let limited = arguments.iter().filter_map(|it| Some((&it.name, it.range.as_ref()?)));
    let (names, ranges): (Vec<_>, Vec<_>) = limited.unzip();
    match names.len() {
        0 => None,
        1 => Some(quote!(match #(#names)* { #(#ranges)* => #inside, _ => #outside })),
        _ => Some(quote!(match (#(#names),*) { (#(#ranges),*) => #inside, _ => #outside })),
    }
}

/// A `const fn` that makes a value, and refuses arguments that are out of range.
pub struct Builder {
    pub arguments: Vec<Argument>,
    pub can_fail: bool,
    pub body: TokenStream,
}

impl Builder {
    /// Gives `made` for the arguments that are in range.
    pub fn new(arguments: Vec<Argument>, made: TokenStream) -> Self {
        let body = guarded(&arguments, quote!(Ok(#made)), quote!(Err(OutOfRange)));
        Self { arguments, can_fail: body.is_some(), body: body.unwrap_or(made) }
    }

    /// `receiver` is `self,` or nothing.
    pub fn function(&self, name: &str, receiver: TokenStream, made: impl ToTokens) -> TokenStream {
        let (name, Self { arguments, body, .. }) = (ident(name), self);
        let (must_use, result) = match self.can_fail {
            true => (quote!(), quote!(Result<#made, OutOfRange>)),
            false => (quote!(#[must_use]), quote!(#made)),
        };
        quote!(#[inline] #must_use pub const fn #name(#receiver #(#arguments),*) -> #result { #body })
    }
}
