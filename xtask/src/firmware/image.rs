//! What a linked image holds.

use super::tools::output;
use crate::Result;
use std::{path::PathBuf, process::Command};

pub struct Image {
    pub path: PathBuf,
}

/// In bytes.
pub struct Size {
    /// Code, constants and the first values of variables.
    pub flash: u64,
    /// Static variables.
    pub ram: u64,
}

pub struct Function {
    pub name: String,
    /// Without addresses, constants among the code, and padding.
    pub instructions: Vec<String>,
}

impl Image {
    pub fn size(&self) -> Result<Size> {
        let table = output(Command::new("arm-none-eabi-size").arg(&self.path))?;
        let numbers: Vec<u64> = table.split_whitespace().filter_map(|it| it.parse().ok()).collect();
        match numbers[..] {
            [text, data, bss, ..] => Ok(Size { flash: text + data, ram: data + bss }),
            _ => Err(format!("error: cannot read a size from:\n{table}").into()),
        }
    }

    pub fn functions(&self) -> Result<Vec<Function>> {
        let options = ["--disassemble", "--demangle", "--no-show-raw-insn", "--no-addresses"];
        Ok(parse(&output(Command::new("arm-none-eabi-objdump").args(options).arg(&self.path))?))
    }
}

impl Function {
    /// The other functions that it calls or jumps to by name.
    pub fn callees(&self) -> impl Iterator<Item = &str> {
        let branches = self.instructions.iter().filter(|it| it.starts_with('b'));
        branches
            .filter_map(|it| it.split_once('<')?.1.strip_suffix('>'))
            .map(|target| target.rsplit_once("+0x").map_or(target, |(name, _)| name))
            .filter(|&name| name != self.name)
    }
}

fn parse(listing: &str) -> Vec<Function> {
    let mut functions: Vec<Function> = Vec::new();
    for line in listing.lines() {
        if let Some(name) = line.strip_prefix('<').and_then(|rest| rest.strip_suffix(">:")) {
            functions.push(Function { name: name.into(), instructions: Vec::new() });
        } else if let (Some(text), Some(function)) = (line.strip_prefix('\t'), functions.last_mut())
        {
            let text = text.split("\t@").next().unwrap_or(text).trim_end().replace('\t', " ");
            // The linker fills gaps with the bytes D4 D4, which read as this branch.
            let is_gap =
                line.starts_with("\tbmi.n") && !line.contains(&format!("<{}+", function.name));
            if !text.starts_with('.') && !text.starts_with("nop") && !is_gap {
                function.instructions.push(text);
            }
        }
    }
    functions
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_listing_gives_instructions_and_callees() {
        let functions = parse(
            "Disassembly of section .text:\n\n<job>:\n\tldr\tr0, [pc, #4]\t@ (<job+0x8>)\n\
             \tbmi.n\t<job+0x6>\n\tbl\t<<A as B>::f>\n\tnop\t\t\t@ (mov r8, r8)\n\t.word\t0x00000001\n\
             \tbmi.n\t<other+0x2>\n\n<<A as B>::f>:\n\tb.w\t<__aeabi_fadd>\n",
        );
        let [job, other] = &functions[..] else { panic!("not two functions") };
        assert_eq!(job.instructions, ["ldr r0, [pc, #4]", "bmi.n <job+0x6>", "bl <<A as B>::f>"]);
        assert_eq!(job.callees().collect::<Vec<_>>(), ["<A as B>::f"]);
        assert_eq!(other.callees().collect::<Vec<_>>(), ["__aeabi_fadd"]);
    }
}
