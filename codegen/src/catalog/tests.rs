use super::{ABILITIES, FAMILIES, FAULTS, Family};
use std::collections::HashSet;

fn names(family: &Family) -> Vec<&'static str> {
    let params = family.all_params().map(|param| param.name);
    params.chain(family.all_roles().map(|role| role.name)).collect()
}

#[test]
fn no_name_stands_twice_in_a_family() {
    for family in FAMILIES {
        let abilities = family.abilities.iter().map(|(name, _)| *name).collect();
        for names in [names(family), abilities] {
            let mut seen = HashSet::new();
            for name in names {
                assert!(seen.insert(name), "{}: {name}", family.name);
            }
        }
    }
}

#[test]
fn a_family_asks_only_for_what_a_description_can_give() {
    for family in FAMILIES {
        let names = names(family);
        for name in family.required {
            assert!(names.contains(name), "{}: {name}", family.name);
        }
        for (ability, needs) in family.abilities {
            assert!(
                ABILITIES.iter().any(|(name, _)| name == ability),
                "{}: {ability}",
                family.name
            );
            for need in *needs {
                let is_known = match need.strip_prefix("faults.") {
                    Some(fault) => fault == "pin" || FAULTS.contains(&fault),
                    None => *need == "faults" || names.contains(need),
                };
                assert!(is_known, "{}: {ability} takes {need}", family.name);
            }
        }
    }
}
