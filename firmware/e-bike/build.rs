//! Gives the linker its script. The memory map comes from `embassy-stm32`.

fn main() {
    println!("cargo::rustc-link-arg=-Tlink.x");
}
