use bms_codegen::Description;

pub fn all() -> Vec<Description> {
    Vec::new()
}
