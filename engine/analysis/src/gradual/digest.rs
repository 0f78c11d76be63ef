//! What the checks of other chunks may know of a chunk.
//!
//! A digest holds no position. It comes in parts, and each table of a program reads only the parts that it needs, so
//! an edit disturbs no more than the tables whose parts it changes.

use std::sync::Arc;

use florist_rules::{Caveat, Chunk, Name, Role, StatementKind, SymbolKind, Unnamed};
use florist_syntax::Code;

use super::classes::{Members, SchemaPart};
use super::promises::{Promised, promises_of};
use super::relations::RulesPart;
use super::scope::{Standing, module_named, scope};
use super::source::{Id, Source, id_of};
use crate::File;
use crate::ahead::{Pace, for_each_ahead};
use crate::broken::BrokenWords;
use crate::database::Db;
use crate::reading::{ChunkKey, Inclusion, loaded, read_chunk};

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Digest {
    pub(super) schema: Arc<SchemaPart>,
    pub(super) members: Arc<Members>,
    pub(super) rules: Arc<RulesPart>,
    pub(super) promises: Arc<Vec<Promised>>,
    pub(super) openings: Arc<Openings>,
    pub(super) broken_words: Arc<BrokenWords>,
    pub(super) loads: Vec<Load>,
    /// The relations that its rules and queries define or call.
    pub(super) mentioned: Vec<Id>,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Load {
    pub(super) file: File,
    pub(super) module: Option<Id>,
    pub(super) replaces: bool,
}

/// What rules and updates can add to the stated facts.
#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Openings {
    /// None of them is a load.
    pub(super) caveats: Vec<Caveat>,
    /// The names of the predicates and methods that can gain clauses which no rule shows.
    pub(super) names: Vec<Id>,
    pub(super) unnamed: Vec<Unnamed>,
    /// Each class that a rule adds to, with a class that its new members are in already.
    pub(super) reclassified: Vec<(Name, Name)>,
    /// The methods that rules give values.
    pub(super) derived: Vec<Id>,
}

#[salsa::tracked]
pub(super) fn digest<'db>(db: &'db dyn Db, key: ChunkKey<'db>) -> Arc<Digest> {
    Pace::count_work(db);
    let (setting, text, chunk) = (key.setting(db), key.text(db), &read_chunk(db, key).chunk);
    let (mut schema, mut members, mut rules) = (SchemaPart::default(), Members::default(), RulesPart::default());
    let mut openings = Openings { names: hidden_names(chunk), unnamed: chunk.unnamed.clone(), ..Openings::default() };
    let mut mentioned = Vec::new();
    for source in chunk.statements.iter().filter_map(|statement| Source::new(setting.language.0, text, statement)) {
        super::classes::add_statement(&source, &mut schema, &mut members, &mut openings);
        rules.add(&source, &mut mentioned);
    }
    if chunk.diagnostics.iter().any(|found| found.code == Code::MissingFile) {
        openings.unnamed.push(Unnamed::default());
    }
    let mut loads = Vec::new();
    for caveat in &chunk.caveats {
        match caveat {
            Caveat::Load { file, module, replaces } => {
                let module = module.as_ref().map(module_named);
                loads.extend(loaded(db, setting.file, file).map(|file| Load { file, module, replaces: *replaces }));
            }
            _ => openings.caveats.push(caveat.clone()),
        }
    }
    openings.caveats.dedup();
    sort_and_dedup(&mut openings.unnamed);
    sort_and_dedup(&mut openings.derived);
    sort_and_dedup(&mut openings.reclassified);
    members.shrink_to_fit();
    Arc::new(Digest {
        schema: Arc::new(schema),
        members: Arc::new(members),
        rules: Arc::new(rules.finish(&mut mentioned)),
        promises: Arc::new(promises_of(setting.language.0, text, chunk)),
        openings: Arc::new(openings),
        broken_words: Arc::new(BrokenWords::of(text, chunk)),
        loads,
        mentioned,
    })
}

/// The names that an update, or a statement that is no rule, can define.
fn hidden_names(chunk: &Chunk) -> Vec<Id> {
    let opaque: Vec<_> = chunk.statements.iter().filter(|it| !matches!(it.kind, StatementKind::Rule(_))).collect();
    let is_opaque = |start| {
        let index = opaque.partition_point(|statement| statement.span.end() <= start);
        opaque.get(index).is_some_and(|statement| statement.span.contains(start))
    };
    let hidden = chunk.mentions.iter().filter(|mention| match mention.role {
        _ if mention.symbol.kind == SymbolKind::Object => false,
        Role::MayDefine => true,
        role => role == Role::Defines && is_opaque(mention.span.start()),
    });
    let mut names: Vec<Id> = hidden.map(|mention| name_id(&mention.symbol.name)).collect();
    sort_and_dedup(&mut names);
    names
}

/// A name has the same number with and without a sigil.
pub(super) fn name_id(name: &str) -> Id {
    id_of(name.trim_start_matches(|first: char| first.is_ascii_punctuation()))
}

pub(super) fn sort_and_dedup<T: Ord>(items: &mut Vec<T>) {
    items.sort_unstable();
    items.dedup();
    items.shrink_to_fit();
}

#[salsa::tracked(returns(deref))]
pub(super) fn digests<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<(Standing, Arc<Digest>)> {
    let units = scope(db, root);
    let digests = for_each_ahead(db, units, |db, unit| digest(db, unit.chunk.key).clone());
    units.iter().map(|unit| unit.standing).zip(digests).collect()
}

/// One part of each digest whose facts hold together with the program's, unless it is empty.
pub(super) fn joined<'db, Part: Default + PartialEq>(
    db: &'db dyn Db,
    root: Inclusion<'db>,
    part: impl Fn(&Digest) -> &Arc<Part>,
) -> Vec<Arc<Part>> {
    let (empty, joined) = (Part::default(), digests(db, root).iter().filter(|(standing, _)| standing.is_joined));
    joined.map(|(_, digest)| part(digest)).filter(|part| ***part != empty).cloned().collect()
}

#[salsa::tracked(returns(deref))]
pub(super) fn openings<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<Openings>> {
    joined(db, root, |digest| &digest.openings)
}

#[salsa::tracked(returns(deref))]
pub(super) fn all_broken_words<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<BrokenWords>> {
    joined(db, root, |digest| &digest.broken_words)
}
