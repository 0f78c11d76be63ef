//! Gives findings their places in files, and those of the declarations that they rest on.

use florist_rules::{StatementKind, Symbol, SymbolKind};
use florist_syntax::{Code, Diagnostic, Related, Span};

use super::finding::{Finding, counted, describe};
use super::incremental::{Declarations, Overlap, Stretch, declarations, overlaps, stretches, verdicts};
use super::schema::{Schema, declared_by};
use crate::File;
use crate::check::slips_between;
use crate::database::Db;
use crate::reading::{Inclusion, read_chunk};

/// Looking for a near name goes through all the program's names, so only the first few errors get one.
const MOST_NAMES_SEARCHED: usize = 50;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Reported {
    pub(crate) file: File,
    pub(crate) diagnostic: Diagnostic,
    /// How many statements of the program come before its own.
    pub(crate) position: usize,
}

struct Reporter<'db> {
    db: &'db dyn Db,
    stretches: &'db [Stretch<'db>],
    declarations: &'db Declarations,
    searches: usize,
}

/// Nothing, for a language whose checking is not mandatory.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_program<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Reported> {
    let Some(declarations) = declarations(db, root) else { return Vec::new() };
    let (stretches, verdicts) = (stretches(db, root), verdicts(db, root));
    let mut reporter = Reporter { db, stretches, declarations, searches: 0 };
    let mut overlaps = overlaps(db, root).iter().peekable();
    let (mut found, mut before) = (Vec::new(), 0);
    for (number, (stretch, verdict)) in stretches.iter().zip(verdicts).enumerate() {
        let mut findings = verdict.findings.clone();
        while let Some(overlap) = overlaps.next_if(|overlap| overlap.later.0 == number) {
            let statement = |(stretch, claim): (usize, usize)| (stretch, verdicts[stretch].claimants[claim]);
            let later = statement(overlap.later);
            findings.push((later.1, reporter.overlap(overlap, later, statement(overlap.earlier))));
        }
        found.extend(findings.into_iter().map(|(index, finding)| Reported {
            file: stretch.key.setting(db).file,
            diagnostic: reporter.place(number, finding),
            position: before + index - stretch.statements.start,
        }));
        before += stretch.statements.len();
    }
    found
}

impl Reporter<'_> {
    fn place(&mut self, stretch: usize, Finding { diagnostic, rests_on, missing }: Finding) -> Diagnostic {
        let own_place = (stretch, diagnostic.span);
        let mut diagnostic = diagnostic.moved_to(self.stretches[stretch].start);
        let mut rests_on = rests_on;
        if let Some(missing) = missing {
            if self.declarations.homes.contains_key(&missing) {
                diagnostic.message = format!("{} is used before its declaration", describe(&missing));
                rests_on.push(missing);
            } else if self.searches < MOST_NAMES_SEARCHED {
                self.searches += 1;
                rests_on.extend(suggest(&self.declarations.schema, &missing, &mut diagnostic));
            }
        }
        for symbol in rests_on {
            if let Some(place) = self.declaration(&symbol).filter(|&place| place != own_place) {
                diagnostic.related.push(self.related(place, format!("{} is declared here", describe(&symbol))));
            }
        }
        diagnostic
    }

    fn declaration(&self, symbol: &Symbol) -> Option<(usize, Span)> {
        let &stretch = self.declarations.homes.get(symbol)?;
        let entries = &read_chunk(self.db, self.stretches[stretch].key).chunk.schema;
        entries.iter().find(|(_, entry)| declared_by(entry).as_ref() == Some(symbol)).map(|&(span, _)| (stretch, span))
    }

    fn related(&self, (stretch, span): (usize, Span), message: String) -> Related {
        let Stretch { key, start, .. } = self.stretches[stretch];
        Related { file: Some(key.setting(self.db).file.path(self.db).into()), span: span + start, message }
    }

    /// Each clause is a stretch and the index of a statement.
    fn overlap(
        &self,
        Overlap { symbol, mode, .. }: &Overlap,
        later: (usize, usize),
        earlier: (usize, usize),
    ) -> Finding {
        let head = |(stretch, index): (usize, usize)| {
            let statement = &read_chunk(self.db, self.stretches[stretch].key).chunk.statements[index];
            if let StatementKind::Rule(rule) = &statement.kind { rule.heads[0].span } else { statement.span }
        };
        let trusted = florist_rules::Mode { is_trusted: true, ..mode.clone() };
        let message = format!(
            "`{}` is declared `{mode}`, but the types do not show that this clause and an earlier one exclude each other; \
             if they do, declare it `{trusted}`",
            symbol.name
        );
        let mut finding = Finding::error(Code::Mode, head(later), message).resting_on(symbol);
        finding.diagnostic.related.push(self.related((earlier.0, head(earlier)), "the earlier clause".to_owned()));
        finding
    }
}

/// Adds what was probably meant to the error about a name that is never declared.
pub(super) fn suggest(schema: &Schema, missing: &Symbol, error: &mut Diagnostic) -> Option<Symbol> {
    let distance = |other: &Symbol| match other.name == missing.name {
        true => Some((0, other.arity.abs_diff(missing.arity))).filter(|_| other.arity != missing.arity),
        false => Some((1 + slips_between(&missing.name, &other.name)?, 0)).filter(|_| other.arity == missing.arity),
    };
    let candidates = schema.symbols().filter(|other| other.kind == missing.kind);
    let (_, meant) = candidates.filter_map(|other| Some((distance(&other)?, other))).min()?;
    if meant.name == missing.name && meant.kind == SymbolKind::Predicate {
        error.message += &format!("; `{}` takes {}", meant.name, counted(meant.arity as usize, "argument"));
    } else {
        error.message += &format!("; did you mean `{}`?", meant.name);
        *error = error.clone().with_fix(format!("Change to `{}`", meant.name), error.span, meant.name.as_str());
    }
    Some(meant)
}
