//! `bms`: the bench tool.

fn main() -> std::process::ExitCode {
    bms_cli::main()
}
