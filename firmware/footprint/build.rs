//! Gives the linker its scripts.

fn main() {
    let folder = env!("CARGO_MANIFEST_DIR");
    if std::env::var_os("BMS_GAPLESS").is_some() {
        println!("cargo::rustc-link-arg=-T{folder}/gapless.x");
    }
    println!("cargo::rustc-link-arg=-T{folder}/bare.x");
    println!("cargo::rerun-if-env-changed=BMS_GAPLESS");
    println!("cargo::rerun-if-changed=gapless.x");
    println!("cargo::rerun-if-changed=bare.x");
}
