//! Turns the private description into Rust.

fn main() -> Result<(), bms_codegen::Error> {
    bms_codegen::build("secret12.yaml")
}
