//! The devices of one family, behind a trait that hides which.

use crate::SetupError;
use crate::chip::{Layout, Node, Registers, World};
use crate::family::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use std::sync::Arc;

/// The devices that a frame can reach.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub devices: usize,
    /// Whether they are counted from the far end of a ring.
    pub from_far: bool,
}

/// A chain of any family.
pub(crate) trait AnyChain: Send {
    fn fork(&self) -> Box<dyn AnyChain>;
    fn len(&self) -> usize;
    fn bit_rate(&self) -> u32;
    fn request_length(&self, start: &[u8]) -> Option<usize>;
    fn request(&mut self, now: u64, reach: Reach, request: &[u8], reply: &mut Reply);
    fn select_pulse(&mut self, now: u64, reach: Reach, us: u64);
    fn wake_pin(&mut self, now: u64, high: bool);
    fn standby_pin(&mut self, now: u64, high: bool);
    /// From now on the wire before each device of this mask is cut.
    fn set_cuts(&mut self, now: u64, cuts: u64);
    /// Whether a signal has reached the host's end, and the far end, since the last frame.
    fn alerts(&mut self, now: u64) -> [bool; 2];
    fn reset(&mut self, now: u64, device: usize);
    fn sleep(&mut self, now: u64, device: usize);
    fn inspect(&mut self, now: u64, device: usize) -> (&Registers, &World);
    fn outputs(&mut self, now: u64, device: usize) -> Outputs;
    fn change(&mut self, now: u64, device: usize, edit: &mut dyn FnMut(&mut Registers, &mut World));
    fn forge(&self, asked: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>);
    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool;
    fn accepts(&self, request: &[u8]) -> Option<usize>;
}

pub(crate) struct Chain<M: Model> {
    model: Arc<M>,
    nodes: Vec<Node<M>>,
    cuts: u64,
    alerts: [bool; 2],
}

impl<M: Model> Chain<M> {
    pub fn boxed(
        layout: &Arc<Layout>,
        wire: WireKind,
        devices: usize,
    ) -> Result<Box<dyn AnyChain>, SetupError> {
        let model = M::new(layout, wire)?;
        let regs = Registers::new(Arc::clone(layout));
        let node = |index| {
            let world =
                World::new(index, layout.channels, model.aux_inputs()).with_fuses(layout, index);
            let mut node = Node::new(index, regs.clone(), world);
            model.power_on(&mut node);
            node
        };
        let nodes = (0..devices).map(node).collect();
        Ok(Box::new(Self { model: Arc::new(model), nodes, cuts: 0, alerts: [false; 2] }))
    }

    fn node(&mut self, now: u64, device: usize) -> (&M, &mut Node<M>) {
        self.pass_signals(now);
        let node = &mut self.nodes[device];
        node.run_until(&self.model, now);
        (&self.model, node)
    }

    /// Hands `act` the devices in reach, in the order in which they hear the host.
    fn address(&mut self, now: u64, reach: Reach, act: impl FnOnce(&M, &mut [Node<M>])) {
        self.pass_signals(now);
        self.alerts = [false; 2];
        let Reach { devices, from_far } = reach;
        let first = if from_far { self.nodes.len() - devices } else { 0 };
        let nodes = &mut self.nodes[first..first + devices];
        for node in nodes.iter_mut() {
            node.run_until(&self.model, now);
            node.hears_far_end = from_far;
        }
        if from_far {
            nodes.reverse();
        }
        if devices > 0 {
            act(&self.model, nodes);
        }
        if from_far {
            nodes.reverse();
        }
    }

    /// A device's clock runs only when it is looked at. A signal touches the others too, so while
    /// one can come, copies run ahead to find it, and all devices then meet at its time.
    fn pass_signals(&mut self, now: u64) {
        let model = Arc::clone(&self.model);
        let mut last = None;
        while last != Some(now) && self.nodes.iter().any(|node| model.watches(node)) {
            let signal_of = |node: &Node<M>| {
                let mut copy = node.clone();
                copy.run_until(&model, now);
                copy.signalled
            };
            let watchers = self.nodes.iter().filter(|node| model.watches(node));
            let until = watchers.filter_map(signal_of).min().unwrap_or(now);
            self.nodes.iter_mut().for_each(|node| node.run_until(&model, until.max(node.now)));
            self.relay();
            last = Some(until);
        }
        self.relay();
    }

    fn relay(&mut self) {
        let count = self.nodes.len();
        for index in 0..count {
            if self.nodes[index].signalled.take().is_some() {
                let is_cut = |&device: &usize| self.cuts >> device & 1 != 0;
                let (start, end) = ((0..=index).rfind(is_cut), (index + 1..count).find(is_cut));
                let part = &mut self.nodes[start.unwrap_or(0)..end.unwrap_or(count)];
                let [near, far] = self.model.on_signal(part);
                self.alerts[0] |= near && start.is_none();
                self.alerts[1] |= far && end.is_none();
            }
        }
    }
}

impl<M: Model> AnyChain for Chain<M> {
    fn fork(&self) -> Box<dyn AnyChain> {
        Box::new(Self { model: Arc::clone(&self.model), nodes: self.nodes.clone(), ..*self })
    }

    fn len(&self) -> usize {
        self.nodes.len()
    }

    fn bit_rate(&self) -> u32 {
        self.model.bit_rate()
    }

    fn request_length(&self, start: &[u8]) -> Option<usize> {
        self.model.request_length(start)
    }

    fn request(&mut self, now: u64, reach: Reach, request: &[u8], reply: &mut Reply) {
        self.address(now, reach, |model, nodes| {
            model.on_request(nodes, request, reply);
            nodes.iter_mut().for_each(|node| reply.unsimulated.append(&mut node.regs.unsimulated));
        });
    }

    fn select_pulse(&mut self, now: u64, reach: Reach, us: u64) {
        self.address(now, reach, |model, nodes| model.on_select_pulse(nodes, us));
    }

    fn wake_pin(&mut self, now: u64, high: bool) {
        let (model, node) = self.node(now, 0);
        model.on_wake_pin(node, high);
    }

    fn standby_pin(&mut self, now: u64, high: bool) {
        let (model, node) = self.node(now, 0);
        model.on_standby_pin(node, high);
    }

    fn set_cuts(&mut self, now: u64, cuts: u64) {
        self.pass_signals(now);
        self.cuts = cuts;
    }

    fn alerts(&mut self, now: u64) -> [bool; 2] {
        self.pass_signals(now);
        self.alerts
    }

    fn reset(&mut self, now: u64, device: usize) {
        let (model, node) = self.node(now, device);
        node.wipe();
        model.power_on(node);
    }

    fn sleep(&mut self, now: u64, device: usize) {
        let (model, node) = self.node(now, device);
        model.sleep(node);
    }

    fn inspect(&mut self, now: u64, device: usize) -> (&Registers, &World) {
        let (_, node) = self.node(now, device);
        (&node.regs, &node.world)
    }

    fn outputs(&mut self, now: u64, device: usize) -> Outputs {
        let (model, node) = self.node(now, device);
        model.outputs(node)
    }

    fn change(
        &mut self,
        now: u64,
        device: usize,
        edit: &mut dyn FnMut(&mut Registers, &mut World),
    ) {
        let (model, node) = self.node(now, device);
        edit(&mut node.regs, Arc::make_mut(&mut node.world));
        node.regs.follow_pins();
        model.on_change(node);
    }

    fn forge(&self, asked: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>) {
        self.model.forge(&self.nodes, asked, how, reply);
    }

    fn accepts(&self, request: &[u8]) -> Option<usize> {
        self.model.accepts(request)
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        self.model.is_plausible(asked, delivered)
    }
}
