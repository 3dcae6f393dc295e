//! Where a table's rows begin, which column holds what, and whether that is certain.

use std::borrow::Cow;

use super::{
    header,
    row_kinds::{is_agent, is_data, is_end, is_name, is_row_number, seems_agent},
    rows::{Dialect, Row},
    spacing::{Spacing, join_name},
};
use crate::formats::read::{
    FileFault,
    columns::Columns,
    doubt::Doubt,
    numerals::is_number,
    refusal::Refusal,
    sample::Sample,
    vocabulary::{End, Role, check_units},
};
use crate::model::error::{Cause, excerpt};

pub(super) struct Layout<'a> {
    pub columns: Columns,
    /// With a cell for each of the columns, unless the user has listed those.
    pub header: Option<Row<'a>>,
    /// The rows above this one are titles, unless they give an end of the line.
    pub first_row: u64,
    /// As far as the first rows tell.
    pub doubt: Option<Doubt>,
    pub dialect: Dialect,
    /// Without it, the cells are those that the dialect gives.
    spacing: Option<Spacing>,
}

/// The start of a table, without the comments that cannot be a header.
type Top<'a> = [Row<'a>];

impl<'a> Layout<'a> {
    pub fn of(top: &Top<'a>, dialect: Dialect, listed: Option<&Columns>) -> Result<Self, Cause> {
        let numbered = header::numbered(top);
        let named = || header::named(top, dialect);
        if let Some(columns) = listed {
            let header = numbered.map(|(header, _)| header).or_else(named);
            Self::as_listed(top, dialect, header, columns)
        } else if let Some((header, has_labels)) = numbered {
            Self::under_numbers(top, dialect, header, has_labels)
        } else if let Some(header) = named() {
            Self::under_names(top, dialect, &header)
        } else {
            Self::without_header(top, dialect)
        }
    }

    fn new(dialect: Dialect, columns: Columns, header: Option<Row<'a>>, first_row: u64) -> Self {
        Self { columns, header, first_row, doubt: None, dialect, spacing: None }
    }

    /// Under a header with a name column, `# Bo,2,5` is an agent, as any other program would read it.
    pub fn is_comment(&self, row: &Row) -> bool {
        let Self { columns, header, first_row, .. } = self;
        let has_names = header.is_some() && columns.name.is_some() && row.number > *first_row;
        let has_spare_number = || row.cells().skip(columns.count).any(is_number);
        row.is_comment && !(has_names && columns.fit(row) && !has_spare_number())
    }

    /// The row with a cell for each column as far as possible, and whether it lines up with them.
    pub fn arrange<'b>(&self, row: &'b Row<'a>) -> (Cow<'b, Row<'a>>, bool) {
        let Self { columns, header, .. } = self;
        let with = |cells| Row { cells, ..row.clone() };
        // Between spaces, "2 777" is two numbers and not one with its thousands apart.
        let is_whole = |cut: &Row| {
            let is_one_word = |column| !cut.cell(column).contains(' ');
            cut.cells.len() == columns.count
                && is_one_word(columns.position)
                && is_one_word(columns.range)
        };
        let cut = self.spacing.as_ref().and_then(|spacing| spacing.cut(row));
        if let Some(cut) = cut.map(with).filter(is_whole) {
            return (Cow::Owned(cut), true);
        }
        if let Some(cells) = self.dialect.is_spaced().then(|| join_name(row, columns)).flatten() {
            return (Cow::Owned(with(cells)), false);
        }
        let most = header.as_ref().map_or(0, |header| header.width).max(columns.count);
        (Cow::Borrowed(row), row.width >= columns.count && row.cells.len() <= most)
    }

    pub fn sample(&self, top: &Top<'a>) -> Sample {
        let agents = top.iter().filter(|row| row.number >= self.first_row && is_agent(row));
        let header = self.header.as_ref();
        let rows = agents.filter(|row| header.is_none_or(|header| header.number != row.number));
        let mut sample =
            sample_of(header, rows.map(|row| self.arrange(row).0.into_owned()), self.dialect);
        sample.read_as(&self.columns);
        sample
    }

    fn under_names(top: &Top<'a>, dialect: Dialect, header: &Row<'a>) -> Result<Self, Cause> {
        let agents = agents_below(header, top);
        let named = |header: &Row| Columns::named(&header.cells);
        let mut layout = Self::best_cut(header, &agents, dialect, named)
            .map_err(|fault| refuse(header, fault, &agents, dialect))?;
        if is_data(header) {
            return Err(header.spot().locate(FileFault::EndInHeader));
        }
        if layout.spacing.is_none() {
            layout = layout.with_row_labels(&agents);
            layout.check_words(&agents).map_err(|it| refuse(header, it, &agents, dialect))?;
        } else if layout.has_labels() && agents.iter().all(|row| is_name(row.cell(0))) {
            layout.columns.name.get_or_insert(0);
        }
        Ok(layout)
    }

    /// Between spaces, tries the ways to cut the table until one lines up with all `agents`.
    fn best_cut(
        header: &Row<'a>,
        agents: &[&Row<'a>],
        dialect: Dialect,
        columns_of: impl Fn(&Row) -> Result<Columns, FileFault>,
    ) -> Result<Self, FileFault> {
        let under = |header: Row<'a>| {
            let (columns, first_row) = (columns_of(&header)?, header.number);
            Ok(Self::new(dialect, columns, Some(header), first_row))
        };
        let by_words: Result<_, FileFault> = under(header.clone());
        let candidates = Spacing::candidates(header, agents).into_iter();
        let best = candidates.filter(|_| dialect.is_spaced()).find_map(|(spacing, cells)| {
            // Only the header's indent speaks for labels that stand in no line.
            let is_loose = matches!(spacing, Spacing::Gaps) && cells.first()?.is_empty();
            let doubt = is_loose.then(|| Doubt::Uneven(agents[0].spot()));
            let layout = under(Row { width: cells.len(), cells, ..header.clone() }).ok()?;
            let layout = Self { spacing: Some(spacing), doubt, ..layout };
            Some((layout.numbers(agents)?, layout))
        });
        // Where both give the same numbers, "id name" is more likely two headings than one.
        match (best, by_words) {
            (Some((numbers, best)), Ok(by_words))
                if !best.has_labels()
                    && !best.has_one_word_for_names()
                    && by_words.numbers(agents).as_ref() == Some(&numbers) =>
            {
                Ok(by_words)
            }
            (Some((_, best)), _) => Ok(best),
            (None, by_words) => by_words,
        }
    }

    /// The positions and ranges, if every agent lines up and has them.
    fn numbers(&self, agents: &[&Row<'a>]) -> Option<Vec<[String; 2]>> {
        let Columns { position, range, .. } = self.columns;
        let numbers = |row: &&Row<'a>| {
            let (row, lines_up) = self.arrange(row);
            let is_good = lines_up && self.columns.fit(&row);
            is_good.then(|| [position, range].map(|column| row.cell(column).to_owned()))
        };
        agents.iter().map(numbers).collect()
    }

    fn has_labels(&self) -> bool {
        self.header.as_ref().is_some_and(|header| header.cell(0).is_empty())
    }

    fn has_one_word_for_names(&self) -> bool {
        let heading = self.header.as_ref().zip(self.columns.name);
        heading.is_some_and(|(header, name)| !header.cell(name).contains(' '))
    }

    /// Columns that are only numbered come as without a header.
    fn under_numbers(
        top: &Top<'a>,
        dialect: Dialect,
        header: Row<'a>,
        has_labels: bool,
    ) -> Result<Self, Cause> {
        let mut rows = top.iter().filter(|row| row.number > header.number && !row.is_comment);
        let first = rows.find(|row| !is_end(row)).expect("a row told this header from an agent");
        let cells = first.cells[usize::from(has_labels)..].to_vec();
        let mut columns = Columns::guessed(&Row { cells, ..Row::default() }).map_err(|_| {
            refuse(&header, FileFault::NumberedColumns, &agents_below(&header, top), dialect)
        })?;
        if has_labels {
            columns = columns.shifted();
            columns.name = columns.name.or((!is_row_number(first.cell(0))).then_some(0));
        }
        let first_row = header.number;
        let layout = Self::new(dialect, columns, Some(header), first_row);
        Ok(Self { doubt: Some(Doubt::Unnamed), ..layout })
    }

    fn without_header(top: &Top<'a>, dialect: Dialect) -> Result<Self, Cause> {
        let Some((first, whole)) = first_agent(top)? else {
            return Ok(Self::new(dialect, Columns::plain(Some(0), 1), None, u64::MAX));
        };
        let columns = Columns::guessed(whole);
        // A header in unknown words might give the columns in any order, so it is not passed over.
        if let Some(header) = header::unknown(top, first, whole, columns.as_ref().ok())
            && let Err(mut fault) = Columns::named(&header.cells)
        {
            if header.cells().all(|cell| Role::named(cell).is_none()) {
                fault = FileFault::UnknownHeader(excerpt(header.text.trim()));
            }
            return Err(refuse(header, fault, &agents_below(header, top), dialect));
        }
        let columns = columns.map_err(|fault| {
            let sample = sample_of(None, top.iter().filter(|row| is_agent(row)).cloned(), dialect);
            Refusal::wrap(whole.spot().locate(fault), sample, true)
        })?;
        Ok(Self { doubt: Some(Doubt::Unnamed), ..Self::new(dialect, columns, None, first.number) })
    }

    /// The user has said what the columns are, so a header in any words is only passed over.
    fn as_listed(
        top: &Top<'a>,
        dialect: Dialect,
        header: Option<Row<'a>>,
        columns: &Columns,
    ) -> Result<Self, Cause> {
        let first = first_agent(top);
        let header = header.or_else(|| {
            let (first, whole) = first.clone().ok()??;
            let is_wordy = |row: &&Row| !row.cells().any(|it| it.starts_with(char::is_numeric));
            header::unknown(top, first, whole, None).filter(is_wordy).cloned()
        });
        let Some(header) = header else {
            let first_row = first?.map_or(u64::MAX, |(first, _)| first.number);
            let spacing = dialect.is_spaced().then_some(Spacing::Gaps);
            return Ok(Self { spacing, ..Self::new(dialect, columns.clone(), None, first_row) });
        };
        // The list may leave out the labels of a printed table, since they have no heading either.
        let columns_of = |cut: &Row| {
            let has_labels = dialect.is_spaced() && cut.cell(0).is_empty();
            let lacks_them = has_labels && cut.cells.len() == columns.count + 1;
            Ok(if lacks_them { columns.shifted() } else { columns.clone() })
        };
        let layout = Self::best_cut(&header, &agents_below(&header, top), dialect, columns_of)?;
        let Columns { position, range, count, .. } = layout.columns;
        if let Some(header) = layout.header.as_ref().filter(|header| header.cells.len() == count) {
            check_units(header.cell(position), header.cell(range))
                .map_err(|fault| header.spot().locate(fault))?;
        }
        Ok(Self { doubt: None, ..layout })
    }
}

/// The first row with a number, and the first whole agent. They differ if the first has a bad cell.
fn first_agent<'a, 'b>(top: &'b Top<'a>) -> Result<Option<(&'b Row<'a>, &'b Row<'a>)>, FileFault> {
    let rows = || top.iter().filter(|row| !is_end(row) && !row.is_comment);
    let first = rows().find(|row| row.count_numbers() > 0);
    // If no cell is a number, the cause is best told from a row that seems meant as an agent.
    let first = first.or_else(|| rows().find(|row| seems_agent(row)));
    if first.is_none() && !top.iter().any(is_end) {
        return Err(FileFault::NoRows);
    }
    Ok(first.map(|first| (first, top.iter().find(|row| is_agent(row)).unwrap_or(first))))
}

fn agents_below<'a, 'b>(header: &Row, top: &'b Top<'a>) -> Vec<&'b Row<'a>> {
    let is_plain_agent = |row: &&Row| {
        row.number > header.number
            && is_agent(row)
            && row.cells().all(|cell| End::named(cell).is_none())
    };
    top.iter().filter(is_plain_agent).collect()
}

fn sample_of<'a>(
    header: Option<&Row>,
    rows: impl Iterator<Item = Row<'a>>,
    dialect: Dialect,
) -> Sample {
    let mut rows = rows.peekable();
    // Headings that do not match the cells in number would stand over the wrong ones.
    let fits = |header: &&Row| {
        let (count, width) =
            (header.cells.len(), if dialect.is_spaced() { 0 } else { header.width });
        rows.peek().is_some_and(|row| row.cells.len() == count || row.cells.len() <= width)
    };
    let headings = header.filter(fits).map_or(&[][..], |header| &header.cells);
    Sample::new(headings, rows.map(|row| (row.spot(), row.cells)))
}

/// Refuses a table for its header, with its first rows for the user to say which column is which.
fn refuse<'a>(header: &Row, fault: FileFault, agents: &[&Row<'a>], dialect: Dialect) -> Cause {
    if matches!(fault, FileFault::TwoUnits(..)) {
        return header.spot().locate(fault);
    }
    let candidates = Spacing::candidates(header, agents).into_iter();
    let cut = candidates.filter(|_| dialect.is_spaced()).find_map(|(spacing, headings)| {
        let cut = |row: &&Row<'a>| {
            let cells = spacing.cut(row).filter(|cells| cells.len() == headings.len())?;
            (cells.iter().filter(|cell| is_number(cell)).count() >= 2).then(|| (row.spot(), cells))
        };
        Some(Sample::new(&headings, agents.iter().map(cut).collect::<Option<Vec<_>>>()?))
    });
    let by_words = || sample_of(Some(header), agents.iter().copied().cloned(), dialect);
    Refusal::wrap(header.spot().locate(fault), cut.unwrap_or_else(by_words), true)
}
