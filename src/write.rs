//! Writing an instance as JSON or CSV. Reading either gives the same instance again.

use std::borrow::Cow;

use crate::{instance::Instance, read::is_reserved};

impl Instance {
    /// The instance as JSON, with one line per agent.
    pub fn to_json(&self) -> String {
        let number = |units| self.decimal(units).to_json();
        let agents = self.agents.iter().map(|agent| {
            let name = serde_json::Value::from(agent.name.as_str());
            format!(
                "\n    {{\"name\": {name}, \"position\": {}, \"range\": {}}}",
                number(agent.position),
                number(agent.range)
            )
        });
        let (source, target, agents) =
            (number(self.source), number(self.target), agents.collect::<Vec<_>>().join(","));
        format!(
            "{{\n  \"version\": 1,\n  \"source\": {source},\n  \"target\": {target},\n  \"agents\": [{agents}\n  ]\n}}\n"
        )
    }

    /// The instance as CSV. A name that a spreadsheet would run as a formula gets an apostrophe.
    pub fn to_csv(&self) -> String {
        let number = |units| self.decimal(units).to_string();
        let ends = [("source", self.source), ("target", self.target)];
        let ends = ends.map(|(name, units)| [name.into(), number(units), String::new()]);
        let agents = self.agents.iter().map(|agent| {
            [guarded(&agent.name).into(), number(agent.position), number(agent.range)]
        });
        csv_of(["name", "position", "range"], ends.into_iter().chain(agents))
    }
}

pub(crate) fn csv_of<const N: usize>(
    header: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in std::iter::once(header.map(String::from)).chain(rows) {
        writer.write_record(row).expect("memory takes every write");
    }
    String::from_utf8(writer.into_inner().expect("memory takes every write"))
        .expect("the cells are text")
}

/// A name that already looks guarded needs a guard too, or reading would take its apostrophe away.
fn needs_guard(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@']) || is_reserved(bare)
}

pub(crate) fn guarded(name: &str) -> Cow<'_, str> {
    if needs_guard(name) { format!("'{name}").into() } else { name.into() }
}

pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|name| needs_guard(name)).unwrap_or(cell)
}
