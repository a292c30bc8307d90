//! The live view: the pack in four lines, a line a device, and one device in full.

use super::scan::{Cell, Extremes, Scan, faults_text, reading_text};
use crate::link::{DeviceReadings, describe};
use crate::text::{counted, printable};
use bms_link::{Node, Reading};
use bms_regs::{Microvolts, Millicelsius};
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::{Color, Style};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Borders, Paragraph, Row, Table, TableState};
use std::time::{Duration, Instant};

const KEYS: &str = "↑↓ PgUp PgDn device  l lowest  h highest  f fault  c clear faults  q quit";
const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
/// The bars span at least this, so that noise does not look like imbalance.
const LEAST_SPAN: Microvolts = Microvolts::from_millivolts(40);
/// The columns that one cell takes in the details.
const CELL_WIDTH: usize = 26;
/// How late a scan may be before the values are taken off the screen.
const GRACE: Duration = Duration::from_secs(1);

pub struct View {
    title: String,
    /// The time between scans: as asked for, or as the last sound scan took on a slow link.
    period: Duration,
    interval: Duration,
    colours: bool,
    /// The last scan, and when it came.
    scan: Option<(Scan, Instant)>,
    table: TableState,
    page: isize,
}

impl View {
    pub fn new(title: String, interval: Duration, colours: bool) -> Self {
        let table = TableState::new().with_selected(0);
        Self { title, period: interval, interval, colours, scan: None, table, page: 1 }
    }

    pub fn show(&mut self, scan: Scan) {
        if scan.error.is_none() {
            self.period = self.interval.max(scan.began.elapsed() * 2);
        }
        self.scan = Some((scan, Instant::now()));
    }

    pub fn step(&mut self, by: isize) {
        let last = self.scan.as_ref().map_or(0, |(scan, _)| scan.devices.len() - 1);
        self.table.select(Some(self.selected().saturating_add_signed(by).min(last)));
    }

    pub fn page(&mut self, by: isize) {
        self.step(by * self.page);
    }

    pub fn select_extreme(&mut self, pick: fn(Extremes) -> Cell) {
        if let Some(extremes) = self.scan.as_ref().and_then(|(scan, _)| scan.extremes()) {
            self.table.select(Some(pick(extremes).node.index()));
        }
    }

    /// Goes to the next device with a fault or without values, and around at the end.
    pub fn select_next_fault(&mut self) {
        let Some((Scan { devices, .. }, _)) = &self.scan else { return };
        let order = (1..=devices.len()).map(|step| (self.selected() + step) % devices.len());
        let mut faulty = order.filter(|&index| devices[index].1.as_ref().map_or(true, has_fault));
        let next = faulty.next();
        self.table.select(next.or(self.table.selected()));
    }

    pub fn draw(&mut self, frame: &mut Frame<'_>, now: Instant) {
        let [body, keys] =
            Layout::vertical([Constraint::Fill(1), Constraint::Length(1)]).areas(frame.area());
        frame.render_widget(Span::styled(KEYS, Style::new().dim()), keys);
        let title = Span::styled(printable(&self.title).into_owned(), Style::new().bold());
        let notice = |text| Paragraph::new(vec![title.clone().into(), Line::default(), text]);
        let scan = match &self.scan {
            Some((scan, came)) if now - *came <= self.period + GRACE => scan,
            Some((_, came)) => {
                let text =
                    format!("No values: the last scan was {} s ago", (now - *came).as_secs());
                return frame.render_widget(notice(self.alarm(text).into()), body);
            }
            None => return frame.render_widget(notice("Waiting for the first scan".into()), body),
        };

        let scale = Scale::of(scan.extremes());
        let (node, selected) = &scan.devices[self.selected()];
        let details = match selected {
            Ok(readings) => self.details(readings, scale, body.width.into()),
            Err(error) => vec![self.alarm(printable(error).into_owned()).into()],
        };
        let heights = [
            Constraint::Length(4),
            Constraint::Fill(1),
            Constraint::Length(details.len() as u16 + 1),
        ];
        let [summary, mut list, mut detail] = Layout::vertical(heights).areas(body);
        // A short chain leaves the room below the details, not above them.
        list.height = list.height.min(scan.devices.len() as u16 + 2);
        detail = Rect { y: list.bottom(), ..detail };

        let age = (now - scan.began).as_secs();
        let status = format!("  scan {}, {age} s ago", scan.number);
        let lines = [Line::from(vec![title, status.into()])].into_iter().chain(self.summary(scan));
        frame.render_widget(Paragraph::new(lines.collect::<Vec<_>>()), summary);
        let heading = ruled(format!("{node} of {}", scan.devices.len()));
        frame.render_widget(Paragraph::new(details).block(heading), detail);
        let table = self.devices(scan, scale);
        self.page = (list.height as isize - 2).max(1);
        frame.render_stateful_widget(table, list, &mut self.table);
    }

    fn summary(&self, scan: &Scan) -> [Line<'static>; 3] {
        let cells = scan.extremes().map_or("No cell has a value".to_owned(), |extremes| {
            let [lowest, highest] = [extremes.lowest, extremes.highest].map(|cell| {
                format!("{:.4} at {}:{}", cell.voltage, cell.node.number(), cell.index)
            });
            format!(
                "Lowest {lowest}  Highest {highest}  Spread {} mV",
                millivolts(extremes.spread())
            )
        });

        let sum = scan.sum().map(|sum| format!("Sum {sum:.2}").into());
        let mut pack = vec![sum.unwrap_or_else(|| self.alarm("Cells are missing".to_owned()))];
        pack.extend(scan.current().map(|it| format!("  Current {}", reading_text(it, 3)).into()));
        let ranges = [
            ("NTC", scan.temperatures(|readings| &readings.thermistors)),
            ("Die", scan.temperatures(|readings| readings.die.as_slice())),
        ];
        for (name, range) in ranges {
            pack.extend(
                range.map(|[low, high]| format!("  {name} {} to {high:.1}", degrees(low)).into()),
            );
        }

        let faulty = scan.readings().filter(|(_, readings)| has_fault(readings)).count();
        let balancing = scan.readings().filter_map(|(_, it)| it.balancing).flat_map(|it| it.iter());
        let faults = match (faulty, &scan.error) {
            (1.., _) => self.alarm(format!("Faults on {}", counted(faulty, "device"))),
            (0, None) if scan.readings().all(|(_, it)| it.faults.is_some()) => "No faults".into(),
            (0, _) => "Faults unknown".into(),
        };
        let (errors, tries, recoveries) =
            (scan.link_errors(), scan.counters.tries, scan.recoveries);
        let rest = match &scan.error {
            Some(error) => {
                self.alarm(format!("  Link errors {errors}  {}", printable(&describe(error))))
            }
            None => format!(
                "  Balancing {}  Link errors {errors}/{tries}  Recoveries {recoveries}",
                balancing.count()
            )
            .into(),
        };
        [cells.into(), pack.into(), vec![faults, rest].into()]
    }

    fn devices(&self, scan: &Scan, scale: Scale) -> Table<'static> {
        let most_cells = scan.readings().map(|(_, readings)| readings.cells.len()).max();
        let widths =
            [4, most_cells.unwrap_or(0).max(5) as u16, 6, 6, 5, 5, 3].map(Constraint::Length);
        let rows = scan.devices.iter().map(|(node, readings)| self.row(*node, readings, scale));
        let header =
            Row::new(["Node", "Cells", " Low V", "High V", "  NTC", "  Die", "Bal", "Faults"]);
        let title = format!("bars from {:.3} to {:.3}", scale.empty, scale.full);
        Table::new(rows, widths.into_iter().chain([Constraint::Fill(1)]))
            .header(header.style(Style::new().bold()))
            .highlight_symbol(">")
            .row_highlight_style(Style::new().bold())
            .block(ruled(title))
    }

    fn row(
        &self,
        node: Node,
        readings: &Result<DeviceReadings, String>,
        scale: Scale,
    ) -> Row<'static> {
        let mut row: Vec<Line<'_>> = vec![format!("{:4}", node.number()).into()];
        let Ok(readings) = readings else {
            row.resize(7, Line::default());
            row.push(self.alarm("no values".to_owned()).into());
            return Row::new(row);
        };
        let bars = readings.cells.iter().enumerate().map(|(index, cell)| {
            let bar = cell.map_or('?', |voltage| BARS[scale.steps(voltage, BARS.len() - 1)]);
            Span::styled(bar.to_string(), self.cell_style(readings, index))
        });
        row.push(bars.collect());
        let extremes = Extremes::of([(node, readings)].into_iter());
        let volts = |cell: Option<Cell>| {
            cell.map_or("?".to_owned(), |cell| format!("{:.4}", f64::from(cell.voltage.0) / 1e6))
        };
        let balancing = readings.balancing.map(|cells| cells.iter().count()).filter(|&it| it > 0);
        let texts = [
            volts(extremes.map(|it| it.lowest)),
            volts(extremes.map(|it| it.highest)),
            hottest(&readings.thermistors),
            hottest(readings.die.as_slice()),
            balancing.map(|count| count.to_string()).unwrap_or_default(),
        ];
        row.extend(texts.map(|text| Line::from(text).right_aligned()));
        row.push(
            self.alarm(readings.faults.as_deref().map(faults_text).unwrap_or_default()).into(),
        );
        Row::new(row)
    }

    fn details(&self, readings: &DeviceReadings, scale: Scale, width: usize) -> Vec<Line<'static>> {
        let rows = readings.cells.len().div_ceil((width / CELL_WIDTH).max(1));
        let mut lines = vec![Line::default(); rows];
        for (index, cell) in readings.cells.iter().enumerate() {
            let mark = match (is_faulty(readings, index), is_balancing(readings, index)) {
                (true, _) => '!',
                (_, true) => 'b',
                _ => ' ',
            };
            let text = match cell {
                Ok(voltage) => {
                    format!("{voltage:.4}{mark}{}", "■".repeat(1 + scale.steps(*voltage, 11)))
                }
                Err(reason) => format!("({reason}){mark}"),
            };
            let text = format!("{:CELL_WIDTH$}", format!("{index:2} {text}"));
            lines[index % rows].push_span(Span::styled(text, self.cell_style(readings, index)));
        }

        let mut others = Vec::new();
        others.extend(readings.block.map(|block| format!("Block {}", reading_text(block, 3))));
        others.extend(readings.die.map(|die| format!("Die {}", reading_text(die, 1))));
        if !readings.thermistors.is_empty() {
            let each = readings.thermistors.iter().map(|it| reading_text(it.map(degrees), 5));
            others.push(format!("NTC {} °C", each.collect::<Vec<_>>().join(" ")));
        }
        lines.push(others.join("  ").into());
        let faults = readings.faults.as_deref().filter(|faults| !faults.is_empty());
        lines.extend(faults.map(|it| self.alarm(format!("Faults: {}", faults_text(it))).into()));
        lines
    }

    fn cell_style(&self, readings: &DeviceReadings, index: usize) -> Style {
        self.coloured(match readings.cells[index] {
            Err(_) => Color::Red,
            Ok(_) if is_faulty(readings, index) => Color::Red,
            Ok(_) if is_balancing(readings, index) => Color::Yellow,
            Ok(_) => Color::Green,
        })
    }

    fn alarm(&self, text: String) -> Span<'static> {
        Span::styled(text, self.coloured(Color::Red).bold())
    }

    fn coloured(&self, colour: Color) -> Style {
        if self.colours { Style::new().fg(colour) } else { Style::new() }
    }

    fn selected(&self) -> usize {
        self.table.selected().unwrap_or(0)
    }
}

/// The voltages of the shortest and the longest bar.
#[derive(Clone, Copy)]
struct Scale {
    empty: Microvolts,
    full: Microvolts,
}

impl Scale {
    fn of(extremes: Option<Extremes>) -> Self {
        let [low, high] = extremes.map_or([0; 2], |it| [it.lowest.voltage.0, it.highest.voltage.0]);
        let margin = LEAST_SPAN.0.saturating_sub(high.saturating_sub(low)).max(0) / 2;
        Self {
            empty: Microvolts(low.saturating_sub(margin)),
            full: Microvolts(high.saturating_add(margin)),
        }
    }

    /// From 0 to `most`.
    fn steps(self, voltage: Microvolts, most: usize) -> usize {
        let [empty, full, voltage] = [self.empty, self.full, voltage].map(|it| f64::from(it.0));
        (((voltage - empty) / (full - empty) * most as f64).round() as usize).min(most)
    }
}

fn ruled(title: String) -> Block<'static> {
    Block::new().borders(Borders::TOP).title(format!("── {title} "))
}

fn has_fault(readings: &DeviceReadings) -> bool {
    readings.faults.as_ref().is_some_and(|faults| !faults.is_empty())
}

fn is_faulty(readings: &DeviceReadings, cell: usize) -> bool {
    readings.faults.iter().flatten().any(|(_, cells)| cells.contains(cell as u8))
}

fn is_balancing(readings: &DeviceReadings, cell: usize) -> bool {
    readings.balancing.is_some_and(|cells| cells.contains(cell as u8))
}

/// `?` where any has no value, since that one might be the hottest.
fn hottest(temperatures: &[Reading<Millicelsius>]) -> String {
    match temperatures.iter().copied().collect::<Reading<Vec<_>>>() {
        Ok(all) => all.into_iter().max().map(degrees).unwrap_or_default(),
        Err(_) => "?".to_owned(),
    }
}

fn degrees(temperature: Millicelsius) -> String {
    format!("{:.1}", f64::from(temperature.0) / 1e3)
}

fn millivolts(voltage: Microvolts) -> String {
    format!("{:.1}", f64::from(voltage.0) / 1e3)
}

#[cfg(test)]
mod tests {
    use super::*;
    use bms_link::CellSet;
    use bms_regs::{Fault, NoValue};
    use ratatui::Terminal;
    use ratatui::backend::TestBackend;

    /// 63 devices at 3.7 V; node 40 has a high cell and a fault, and node 50 did not answer.
    fn view(colours: bool) -> View {
        let device = |node: Node| {
            let mut cells = vec![Ok(Microvolts(3_700_000)); 18];
            let mut faults = Vec::new();
            if node.number() == 40 {
                (cells[17], cells[2]) = (Ok(Microvolts(4_300_000)), Err(NoValue::Invalid));
                faults.push((Fault::Overvoltage, CellSet::NONE.with(17)));
            }
            let readings = DeviceReadings { cells, faults: Some(faults), ..Default::default() };
            (node, if node.number() == 50 { Err("bad CRC\x1B[2J".into()) } else { Ok(readings) })
        };
        let mut view = View::new("demo".into(), Duration::from_secs(60), colours);
        view.show(Scan {
            number: 1,
            began: Instant::now(),
            time: std::time::SystemTime::now(),
            elapsed: Duration::ZERO,
            devices: (1..=63).filter_map(Node::new).map(device).collect(),
            error: None,
            counters: Default::default(),
            recoveries: 0,
        });
        view
    }

    fn draw(view: &mut View, (width, height): (u16, u16), after: Duration) -> TestBackend {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal.draw(|frame| view.draw(frame, Instant::now() + after)).unwrap();
        terminal.backend().clone()
    }

    #[test]
    fn the_keys_reach_each_trouble_in_a_long_chain() {
        let mut view = view(true);
        let mut shows = |press: fn(&mut View), texts: &[&str]| {
            press(&mut view);
            let screen = draw(&mut view, (80, 24), Duration::ZERO).to_string();
            texts.iter().for_each(|text| assert!(screen.contains(text), "{text}:\n{screen}"));
        };
        shows(|_| {}, &["Highest 4.3000 V at 40:17", "Spread 600.0 mV", "Cells are missing"]);
        shows(
            View::select_next_fault,
            &[">  40", "17 4.3000 V!", " 2 (invalid)", "overvoltage(17)"],
        );
        shows(View::select_next_fault, &[">  50", "no values", "bad CRC\u{FFFD}[2J"]);
        shows(|view| view.step(isize::MAX), &[">  63", "node 63 of 63"]);
        shows(|view| view.select_extreme(|it| it.lowest), &[">   1"]);
    }

    #[test]
    fn overdue_values_leave_the_screen() {
        let screen = draw(&mut view(true), (80, 24), Duration::from_secs(62)).to_string();
        assert!(screen.contains("No values") && !screen.contains("3.7"), "{screen}");
    }

    #[test]
    fn colours_can_be_off_and_any_size_can_be_drawn() {
        for colours in [false, true] {
            let backend = draw(&mut view(colours), (80, 24), Duration::ZERO);
            assert_eq!(backend.buffer().content.iter().any(|it| it.fg != Color::Reset), colours);
        }
        for size in [(0, 0), (1, 1), (20, 5), (30, 40), (300, 100)] {
            draw(&mut view(true), size, Duration::ZERO);
        }
    }
}
