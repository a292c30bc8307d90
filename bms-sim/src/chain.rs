//! The devices of one family, behind a trait that hides which.

use crate::SetupError;
use crate::chip::{Layout, Node, Registers, World};
use crate::family::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use std::sync::Arc;

/// A chain of any family. `reach` is the number of devices that the host can reach.
pub(crate) trait AnyChain: Send {
    fn fork(&self) -> Box<dyn AnyChain>;
    fn len(&self) -> usize;
    fn bit_rate(&self) -> u32;
    fn request_length(&self, start: &[u8]) -> Option<usize>;
    fn request(&mut self, now: u64, reach: usize, request: &[u8], reply: &mut Reply);
    fn select_pulse(&mut self, now: u64, reach: usize, us: u64);
    fn wake_pin(&mut self, now: u64, high: bool);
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
            let world = World::new(index, layout.channels, model.aux_inputs());
            let mut node = Node::new(index, regs.clone(), world);
            model.power_on(&mut node);
            node
        };
        let nodes = (0..devices).map(node).collect();
        Ok(Box::new(Self { model: Arc::new(model), nodes }))
    }

    fn node(&mut self, now: u64, device: usize) -> (&M, &mut Node<M>) {
        let node = &mut self.nodes[device];
        node.run_until(&self.model, now);
        (&self.model, node)
    }

    fn reachable(&mut self, now: u64, reach: usize) -> Option<(&M, &mut [Node<M>])> {
        let nodes = &mut self.nodes[..reach];
        nodes.iter_mut().for_each(|node| node.run_until(&self.model, now));
        (reach > 0).then_some((&self.model, nodes))
    }
}

impl<M: Model> AnyChain for Chain<M> {
    fn fork(&self) -> Box<dyn AnyChain> {
        Box::new(Self { model: Arc::clone(&self.model), nodes: self.nodes.clone() })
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

    fn request(&mut self, now: u64, reach: usize, request: &[u8], reply: &mut Reply) {
        if let Some((model, nodes)) = self.reachable(now, reach) {
            model.on_request(nodes, request, reply);
        }
    }

    fn select_pulse(&mut self, now: u64, reach: usize, us: u64) {
        if let Some((model, nodes)) = self.reachable(now, reach) {
            model.on_select_pulse(nodes, us);
        }
    }

    fn wake_pin(&mut self, now: u64, high: bool) {
        let (model, node) = self.node(now, 0);
        model.on_wake_pin(node, high);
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
