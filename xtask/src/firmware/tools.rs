//! The outside programs that the images need.

use super::build::Core;
use crate::Result;
use std::path::Path;
use std::process::{Command, Stdio};

/// Each program, and the Debian package that has it.
const PROGRAMS: [(&str, &str); 2] =
    [("qemu-system-arm", "qemu-system-arm"), ("arm-none-eabi-objdump", "binutils-arm-none-eabi")];

/// Names all that is missing at once, with the commands that install it.
pub fn check_installed() -> Result {
    let runs = |program| output(Command::new(program).arg("--version")).is_ok();
    let packages: Vec<_> = PROGRAMS.iter().filter(|it| !runs(it.0)).map(|it| it.1).collect();
    let mut targets = Vec::new();
    for target in Core::ALL.map(Core::target) {
        let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
        let folder =
            output(Command::new(rustc).args(["--print=target-libdir", "--target", target]))?;
        if !Path::new(folder.trim_end()).is_dir() {
            targets.push(target);
        }
    }
    advice(&targets, &packages).map_or(Ok(()), |advice| Err(advice.into()))
}

fn advice(targets: &[&str], packages: &[&str]) -> Option<String> {
    let commands = [
        ("rustup target add", targets, ""),
        ("sudo apt-get install", packages, "    # on Debian and Ubuntu"),
    ];
    let lines: String = (commands.iter().filter(|(_, missing, _)| !missing.is_empty()))
        .map(|(command, missing, note)| format!("\n  {command} {}{note}", missing.join(" ")))
        .collect();
    (!lines.is_empty())
        .then(|| format!("error: the firmware images need tools that are missing; run{lines}"))
}

/// What a program prints, if it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let result = command.stdin(Stdio::null()).output();
    let output = result.map_err(|error| format!("error: cannot run {program}: {error}"))?;
    if !output.status.success() {
        let arguments: Vec<_> = command.get_args().map(|it| it.to_string_lossy()).collect();
        let (arguments, message) = (arguments.join(" "), String::from_utf8_lossy(&output.stderr));
        return Err(format!("{message}error: `{program} {arguments}` failed").into());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_advice_names_only_what_is_missing() {
        let head = "error: the firmware images need tools that are missing; run";
        assert_eq!(advice(&[], &[]), None);
        assert_eq!(advice(&["a", "b"], &[]), Some(format!("{head}\n  rustup target add a b")));
        let apt = "sudo apt-get install c    # on Debian and Ubuntu";
        assert_eq!(advice(&[], &["c"]), Some(format!("{head}\n  {apt}")));
    }
}
