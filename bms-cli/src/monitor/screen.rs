//! The terminal and the keys of the live view.

use super::scan::Scan;
use super::scanner::Orders;
use super::view::View;
use crate::failure::Result;
use ratatui::crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::crossterm::{cursor, execute};
use std::io;
use std::mem::ManuallyDrop;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{Receiver, RecvTimeoutError, TryRecvError, channel};
use std::time::{Duration, Instant};

/// How long a key or a scan may wait to be noticed.
const TICK: Duration = Duration::from_millis(20);

/// How often the age of the values is redrawn.
const REDRAW: Duration = Duration::from_millis(250);

/// Gives the terminal back on every way out. For a panic, `ratatui` has a hook of its own.
struct Restore;

impl Drop for Restore {
    fn drop(&mut self) {
        _ = ratatui::try_restore();
        _ = execute!(io::stdout(), cursor::Show);
    }
}

pub fn show(
    title: String,
    interval: Duration,
    scans: Receiver<Scan>,
    orders: &Orders,
    keep: &mut dyn FnMut(&Scan) -> Result,
) -> Result {
    let _restore = Restore;
    // Its own `drop` panics on a terminal that has been closed.
    let mut terminal = ManuallyDrop::new(ratatui::try_init()?);
    let colours = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let mut view = View::new(title, interval, colours);
    let events = events();
    let mut drawn: Option<Instant> = None;
    // After a signal too, it is the link's thread that ends this, with its last scan logged.
    loop {
        match scans.try_recv() {
            Ok(scan) => {
                keep(&scan)?;
                view.show(scan);
                drawn = None;
            }
            Err(TryRecvError::Empty) => {}
            Err(TryRecvError::Disconnected) => return Ok(()),
        }
        if drawn.is_none_or(|at| at.elapsed() > REDRAW) {
            // Closing the terminal is a way to quit.
            if terminal.draw(|frame| view.draw(frame, Instant::now())).is_err() {
                return Ok(());
            }
            drawn = Some(Instant::now());
        }
        let event = match events.recv_timeout(TICK) {
            Ok(Ok(event)) => event,
            Err(RecvTimeoutError::Timeout) => continue,
            Ok(Err(_)) | Err(RecvTimeoutError::Disconnected) => return Ok(()),
        };
        drawn = None;
        if event.as_key_press_event().is_some_and(|key| !press(key, &mut view, orders)) {
            return Ok(());
        }
    }
}

/// Reads the terminal in a thread that nobody waits for: once a terminal has hung up, a read of it
/// never returns.
fn events() -> Receiver<io::Result<Event>> {
    let (sender, events) = channel();
    std::thread::spawn(move || while sender.send(event::read()).is_ok() {});
    events
}

/// Returns whether to go on.
fn press(key: KeyEvent, view: &mut View, orders: &Orders) -> bool {
    match key.code {
        KeyCode::Char('c') if key.modifiers.contains(KeyModifiers::CONTROL) => return false,
        KeyCode::Char('q') | KeyCode::Esc => return false,
        KeyCode::Char('c') => orders.clear_faults.store(true, Relaxed),
        KeyCode::Up | KeyCode::Char('k') => view.step(-1),
        KeyCode::Down | KeyCode::Char('j') => view.step(1),
        KeyCode::PageUp => view.page(-1),
        KeyCode::PageDown | KeyCode::Char(' ') => view.page(1),
        KeyCode::Home => view.step(isize::MIN),
        KeyCode::End => view.step(isize::MAX),
        KeyCode::Char('l') => view.select_extreme(|extremes| extremes.lowest),
        KeyCode::Char('h') => view.select_extreme(|extremes| extremes.highest),
        KeyCode::Char('f') => view.select_next_fault(),
        _ => {}
    }
    true
}
