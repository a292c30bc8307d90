//! The promises of `docs/reliability.md`, on every chip and wire.

mod campaign;
mod cut_chain;
mod every_step;
mod mishaps;
mod registers;
mod ring;
mod tries;

use bms_link::Node;
use bms_tests::rig::Target;
use std::sync::LazyLock;

static BLOCKING: LazyLock<Vec<Target>> = LazyLock::new(Target::blocking);

const FIRST: Node = Node::FIRST;

fn node(number: u8) -> Node {
    Node::new(number).unwrap()
}
