//! What a header declares, and a program that calls it.

use std::collections::BTreeMap;

/// The type and the name of each argument of a function. `None` stands for a constant.
pub struct Item {
    pub arguments: Option<Vec<(String, String)>>,
    gives_status: bool,
}

pub fn is_word(name: &str) -> bool {
    name.ends_with("word")
}

pub fn is_input(name: &str) -> bool {
    is_word(name) || !name.starts_with('*')
}

/// All that a program may use, by name.
pub fn items(header: &str, chip: &str) -> BTreeMap<String, Item> {
    let item = |line: &str| {
        let Some(signature) = line.strip_prefix("BMS_REG_INLINE ") else {
            let defined = line.strip_prefix("#define ").and_then(|rest| rest.split_once(' '));
            let (name, _) = defined.or(line.trim().split_once(" = "))?;
            return Some((name.to_owned(), Item { arguments: None, gives_status: false }));
        };
        let (result, rest) = signature.split_once(' ')?;
        let (name, arguments) = rest.strip_suffix(')')?.split_once('(')?;
        let arguments = arguments.split(", ").filter_map(|it| it.split_once(' '));
        let arguments = Some(arguments.map(|(a, b)| (a.to_owned(), b.to_owned())).collect());
        Some((name.to_owned(), Item { arguments, gives_status: result == "bms_reg_status" }))
    };
    let is_own = |name: &str| name.to_lowercase().starts_with(&format!("bms_{chip}_"));
    let all = header.lines().filter_map(item);
    all.filter(|(name, _)| is_own(name) && !name.contains("Scale")).collect()
}

/// It answers each line `FUNCTION ARGUMENT...` with a status and a value. After a failure, the value
/// is 0 unless something behind a pointer has changed.
pub fn program(includes: &str, calls: &[(String, Item)]) -> String {
    let mut text =
        format!("#include <stdio.h>\n{includes}static long long a[8];\nstatic uint64_t r;\n");
    for (index, (name, item)) in calls.iter().enumerate() {
        let [mut before, mut outputs, mut changed] = [const { String::new() }; 3];
        let mut passed = Vec::new();
        for (n, (of_type, name)) in item.arguments.iter().flatten().enumerate() {
            let start = format!(
                "({of_type}){}",
                if is_input(name) { format!("a[{n}]") } else { "1".into() }
            );
            before.push_str(&format!("{of_type} v{n} = {start}; "));
            passed.push(format!("{}v{n}", if name.starts_with('*') { "&" } else { "" }));
            if name.starts_with('*') {
                outputs.push_str(&format!("r = r << 32 | (uint64_t)v{n}; "));
                changed.push_str(&format!(" || v{n} != {start}"));
            }
        }
        let call = format!("{name}({})", passed.join(", "));
        let body = match (&item.arguments, item.gives_status) {
            (None, _) => format!("r = (uint64_t){name}; return 0;"),
            (_, false) => format!("{before}r = (uint64_t){call}; return 0;"),
            (_, true) => {
                format!("{before}int s = (int){call}; {outputs}if (s) r = 0{changed}; return s;")
            }
        };
        text += &format!("static int f{index}(void) {{ {body} }}\n");
    }
    let table: String = (0..calls.len()).map(|index| format!("f{index},\n")).collect();
    text + &format!(
        "static int (*const calls[])(void) = {{{table}}};
int main(void) {{
    long long call;
    while (scanf(\"%lld\", &call) == 1) {{
        for (int n = 0; getchar() == ' ' && scanf(\"%lld\", &a[n]) == 1; n++) {{}}
        r = 0;
        int status = calls[call]();
        printf(\"%d %lld\\n\", status, (long long)bms_reg_signed(r));
    }}
    return 0;
}}
"
    )
}
