//! Transports that are made of others.

use super::{Transport, flavor};
use crate::{Ring, Route, WithStandbyPin};
use core::convert::Infallible;
use embedded_hal::digital::OutputPin;

#[flavor(AFIT)]
impl<A: Transport, B: Transport<Error = A::Error, Wire = A::Wire>> Transport for Ring<A, B> {
    type Error = A::Error;
    type Wire = A::Wire;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        us: u32,
    ) -> Result<usize, A::Error> {
        if self.route.from_far {
            self.far.exchange(send, receive, us).await
        } else {
            self.near.exchange(send, receive, us).await
        }
    }

    async fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), A::Error> {
        if self.route.from_far {
            self.far.send_pair(frame, spacing_us).await
        } else {
            self.near.send_pair(frame, spacing_us).await
        }
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), A::Error> {
        if self.route.from_far {
            self.far.pulse_select(us).await
        } else {
            self.near.pulse_select(us).await
        }
    }

    async fn delay_us(&mut self, us: u32) {
        self.near.delay_us(us).await;
    }

    fn route(&self) -> Option<Route> {
        Some(self.route)
    }

    fn set_route(&mut self, route: Route) {
        self.route = route;
    }
}

#[flavor(AFIT)]
impl<T: Transport, P: OutputPin<Error = Infallible>> Transport for WithStandbyPin<T, P> {
    type Error = T::Error;
    type Wire = T::Wire;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        us: u32,
    ) -> Result<usize, T::Error> {
        self.transport.exchange(send, receive, us).await
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), T::Error> {
        self.transport.pulse_select(us).await
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), T::Error> {
        self.transport.set_wake_pin(high).await
    }

    fn set_standby_pin(&mut self, high: bool) -> Result<(), T::Error> {
        let Ok(()) = self.pin.set_state(high.into());
        Ok(())
    }

    async fn delay_us(&mut self, us: u32) {
        self.transport.delay_us(us).await;
    }
}
