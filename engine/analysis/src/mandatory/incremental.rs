//! Checks a program in pieces, so that an edit costs about what its chunk does.
//!
//! A *stretch* is a chunk's statements up to an include, or from one. Its *summary* holds what it declares and which
//! symbols it mentions. One pass over the summaries gives each stretch its *scope*: the declarations of those symbols
//! that come before it. A stretch is checked again only when its text or its scope changes.

use std::ops::Range;
use std::sync::Arc;

use florist_rules::{Mode, SchemaEntry, StatementKind, Symbol};
use florist_syntax::Offset;
use rustc_hash::{FxHashMap, FxHashSet};

use super::clause::{Clause, declare, entries_of};
use super::finding::Finding;
use super::overlap::Claim;
use super::schema::{Schema, as_declared, declared_by};
use crate::ahead::{Pace, work_ahead};
use crate::database::Db;
use crate::program::MOST_INCLUSIONS;
use crate::reading::{ChunkAt, ChunkKey, Inclusion, included, read_chunk, read_file};
use crate::summary::mentions_in;

#[derive(Clone, salsa::SalsaValue)]
pub(super) struct Stretch<'db> {
    pub(super) key: ChunkKey<'db>,
    /// Of the chunk, in its file.
    pub(super) start: Offset,
    /// The indexes of its statements in the chunk.
    pub(super) statements: Range<usize>,
    summary: Arc<Summary>,
}

#[derive(Debug, PartialEq, Eq)]
struct Summary {
    entries: Vec<SchemaEntry>,
    /// Sorted.
    mentioned: Vec<Symbol>,
}

#[derive(PartialEq, salsa::SalsaValue)]
struct Division<'db> {
    statements: Range<usize>,
    summary: Arc<Summary>,
    /// The file that is included after it.
    then: Option<Inclusion<'db>>,
}

#[salsa::interned(debug)]
pub(super) struct Scope<'db> {
    pub(super) schema: Schema,
}

#[derive(salsa::SalsaValue)]
pub(super) struct Scopes<'db> {
    /// One for each stretch.
    pub(super) scopes: Vec<Scope<'db>>,
    /// At the end of the program.
    pub(super) schema: Schema,
    /// The stretch that first declares each symbol.
    pub(super) homes: FxHashMap<Symbol, usize>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Verdict {
    /// Each with the index of its statement.
    pub(super) findings: Vec<(usize, Finding)>,
    claims: Arc<[Claim]>,
    /// The index of each claim's statement.
    pub(super) claimants: Vec<usize>,
}

/// A stretch, and the number of a claim in it.
type ClaimId = (usize, usize);

/// A clause that exceeds a mode, together with an earlier one.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Overlap {
    pub(super) later: ClaimId,
    pub(super) earlier: ClaimId,
    pub(super) symbol: Symbol,
    pub(super) mode: Mode,
}

#[salsa::tracked(returns(deref))]
fn divide_chunk<'db>(db: &'db dyn Db, key: ChunkKey<'db>) -> Vec<Division<'db>> {
    let chunk = &read_chunk(db, key).chunk;
    let division = |statements: Range<usize>, then| {
        let own = || chunk.statements[statements.clone()].iter();
        let entries = own().flat_map(|it| entries_of(chunk, it)).map(|(_, entry)| entry.clone()).collect();
        let distinct: FxHashSet<_> =
            own().flat_map(|it| mentions_in(&chunk.mentions, it)).map(|it| &it.symbol).collect();
        let mut mentioned: Vec<_> = distinct.into_iter().map(as_declared).collect();
        mentioned.sort_unstable();
        Division { statements, summary: Arc::new(Summary { entries, mentioned }), then }
    };
    let (mut divisions, mut next) = (Vec::new(), 0);
    for (index, statement) in chunk.statements.iter().enumerate() {
        if let StatementKind::Include(name, state) = &statement.kind {
            divisions.push(division(next..index, included(db, key.setting(db), name, state).ok()));
            next = index + 1;
        }
    }
    divisions.push(division(next..chunk.statements.len(), None));
    divisions
}

/// In the order of the program.
#[salsa::tracked(no_eq, returns(deref))]
pub(super) fn stretches<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Stretch<'db>> {
    fn expand<'db>(db: &'db dyn Db, inclusion: Inclusion<'db>, found: &mut Vec<Stretch<'db>>, inclusions: &mut usize) {
        for &ChunkAt { start, key } in &read_file(db, inclusion).chunks {
            for Division { statements, summary, then } in divide_chunk(db, key) {
                found.push(Stretch { key, start, statements: statements.clone(), summary: summary.clone() });
                *inclusions += usize::from(then.is_some());
                if let Some(inner) = then.filter(|_| *inclusions <= MOST_INCLUSIONS) {
                    expand(db, inner, found, inclusions);
                }
            }
        }
    }
    let mut found = Vec::new();
    expand(db, root, &mut found, &mut 0);
    found
}

#[salsa::tracked(returns(deref))]
fn stretch_summaries<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<Summary>> {
    stretches(db, root).iter().map(|stretch| stretch.summary.clone()).collect()
}

/// `None` if the language has no prelude.
#[salsa::tracked(no_eq)]
pub(super) fn scopes<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Option<Scopes<'db>> {
    let prelude = root.setting(db).language.prelude()?;
    let mut found = Scopes { scopes: Vec::new(), schema: Schema::new(prelude), homes: FxHashMap::default() };
    for (stretch, summary) in stretch_summaries(db, root).iter().enumerate() {
        found.scopes.push(Scope::new(db, found.schema.restricted(prelude, &summary.mentioned)));
        for entry in &summary.entries {
            found.schema.add(prelude, entry);
            if let Some(symbol) = declared_by(entry) {
                found.homes.entry(symbol).or_insert(stretch);
            }
        }
    }
    Some(found)
}

/// Calls `visit` for each statement, with its index and what its own declarations drew.
pub(super) fn walk<'db>(
    db: &'db dyn Db,
    key: ChunkKey<'db>,
    statements: Range<usize>,
    scope: Scope<'db>,
    mut visit: impl FnMut(usize, Clause<'_>, Vec<Finding>),
) {
    let (language, chunk) = (key.setting(db).language.0, &read_chunk(db, key).chunk);
    let Some(prelude) = language.prelude() else { return };
    let mut schema = scope.schema(db).clone();
    for index in statements {
        let (statement, mut findings) = (&chunk.statements[index], Vec::new());
        declare(prelude, &mut schema, chunk, statement, &mut findings);
        visit(index, Clause { language, prelude, schema: &schema, chunk, statement }, findings);
    }
}

#[salsa::tracked(returns(clone))]
fn check_stretch<'db>(
    db: &'db dyn Db,
    key: ChunkKey<'db>,
    statements: Range<usize>,
    scope: Scope<'db>,
) -> Arc<Verdict> {
    Pace::count_work(db);
    let (mut verdict, mut claims) = (Verdict::default(), Vec::new());
    walk(db, key, statements, scope, |index, clause, mut findings| {
        if let Some(claim) = clause.check(&mut findings) {
            claims.push(claim);
            verdict.claimants.push(index);
        }
        verdict.findings.extend(findings.into_iter().map(|finding| (index, finding)));
    });
    Arc::new(Verdict { claims: claims.into(), ..verdict })
}

/// One for each stretch.
#[salsa::tracked(returns(deref))]
pub(super) fn verdicts<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<Verdict>> {
    let Some(Scopes { scopes, .. }) = scopes(db, root) else { return Vec::new() };
    let stretches = stretches(db, root);
    let check = |db: &dyn Db, index: usize| {
        check_stretch(db, stretches[index].key, stretches[index].statements.clone(), scopes[index])
    };
    let mut pace = Pace::new(db);
    let verdict = |index| {
        let verdict = check(db, index);
        if pace.wants_help(db) {
            work_ahead(db, stretches.len() - index, |db, ahead| {
                check(db, index + ahead);
                true
            });
            pace.restart();
        }
        verdict
    };
    (0..stretches.len()).map(verdict).collect()
}

#[salsa::tracked(returns(deref))]
fn claims<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<[Claim]>> {
    verdicts(db, root).iter().map(|verdict| verdict.claims.clone()).collect()
}

#[salsa::tracked(returns(deref))]
pub(super) fn overlaps<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Overlap> {
    let Some(Scopes { schema, .. }) = scopes(db, root) else { return Vec::new() };
    let mut accepted: FxHashMap<&Symbol, Vec<(&Claim, ClaimId)>> = FxHashMap::default();
    let mut found = Vec::new();
    for (stretch, claims) in claims(db, root).iter().enumerate() {
        for (number, claim) in claims.iter().enumerate() {
            let (symbol, later) = (claim.predicate.symbol(), (stretch, number));
            let earlier = accepted.entry(symbol).or_default();
            match claim.exceeded_mode(&schema.types, earlier.iter().map(|&(claim, _)| claim)) {
                Some(mode) => {
                    found.push(Overlap { later, earlier: earlier[0].1, symbol: symbol.clone(), mode: mode.clone() })
                }
                None => earlier.push((claim, later)),
            }
        }
    }
    found
}
