//! Conditions on the columns of a table.

use super::columns::asked_for;
use super::{Cells, Table};
use crate::number::Decimal;
use crate::{Condition, Message, Report, Result};

#[derive(Debug)]
struct Test {
    condition: Condition,
    column: usize,
    decimal: Decimal,
    /// The reason under which the rows that fail are counted.
    reason: Message,
}

/// The conditions that a table's rows must pass, each with its column.
#[derive(Debug, Default)]
pub struct Keep(Vec<Test>);

impl Keep {
    /// The conditions for a database's table, whose first row is this.
    pub fn new(conditions: &[Condition], first: &Cells, is_header: bool) -> Result<Self> {
        let (mut keep, titles) = (Self::default(), is_header.then_some(first));
        for condition in conditions {
            let column = asked_for(condition.column(), titles, first.len(), "keep")?;
            keep.add(condition, column, Decimal::Point);
        }
        Ok(keep)
    }

    /// The conditions for a table. Unless a column has that title, `weight` names the weight.
    pub(crate) fn of(
        conditions: &[Condition],
        table: &Table,
        weight: Option<usize>,
    ) -> Result<Self> {
        let mut keep = Self::default();
        for condition in conditions {
            let weight = weight.filter(|_| condition.column().eq_ignore_ascii_case("weight"));
            let found = table.asked_for(condition.column(), "keep");
            let column = found.or_else(|error| weight.ok_or(error))?;
            keep.add(condition, column, table.decimal(column));
        }
        Ok(keep)
    }

    pub(crate) fn add(&mut self, condition: &Condition, column: usize, decimal: Decimal) {
        self.0.push(Test {
            condition: condition.clone(),
            column,
            decimal,
            reason: Message::from("row that fails ") + condition.setting(),
        });
    }

    /// The columns that are tested.
    pub(crate) fn columns(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|test| test.column)
    }

    /// The place of the first condition that a row fails.
    #[inline]
    pub(crate) fn failure(&self, row: &Cells) -> Result<Option<usize>> {
        for (place, test) in self.0.iter().enumerate() {
            if !test.condition.passes(row.get(test.column), test.decimal)? {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    /// Counts a record that fails the condition at this place.
    pub(crate) fn count(&self, place: usize, report: &mut Report) {
        report.add_records(1);
        report.filter_out(&self.0[place].reason, 1);
    }

    /// Whether a row passes. If not, it is counted as a record that was left out.
    #[inline]
    pub fn admits(&self, row: &Cells, report: &mut Report) -> Result<bool> {
        let failure = self.failure(row)?;
        failure
            .into_iter()
            .for_each(|place| self.count(place, report));
        Ok(failure.is_none())
    }
}
