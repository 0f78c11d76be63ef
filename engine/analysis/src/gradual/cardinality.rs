//! Counts stated values against the bounds of signatures, and facts against declared determinism.

use std::cmp::Reverse;
use std::sync::Arc;

use florist_rules::{Atom, Binding, Kinds, Name, Sense, Term, Type};
use florist_syntax::{Code, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{Claim, Signature};
use super::digest::openings;
use super::finding::{Finding, Place};
use super::relations::is_open;
use super::scope::scope;
use super::source::{Id, Source, View, functor_name, id_of};
use super::world::{Subject, Verdict, World};
use crate::ahead::{Pace, for_each_ahead};
use crate::database::Db;
use crate::reading::{ChunkKey, Inclusion, read_chunk};

/// What a chunk's facts add to the counts.
#[derive(Debug, Default, PartialEq, Eq)]
struct Rows {
    values: Vec<Row>,
    /// The signatures that ask for values, each with an object that it is about.
    duties: Vec<Duty>,
}

#[derive(Debug, PartialEq, Eq)]
struct Row {
    /// The rows that are counted together have the same.
    group: Id,
    value: Id,
    limit: Option<Limit>,
    place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Limit {
    most: usize,
    declaration: Place,
    /// For a signature, the object and the method.
    names: Option<(Option<Name>, Name)>,
}

#[derive(Debug, PartialEq, Eq)]
struct Duty {
    object: Option<Name>,
    group: Id,
    signature: Signature,
    place: Place,
}

fn group_of(relation: Id, object: Id, is_inheritable: bool, parameters: &[Id]) -> Id {
    id_of((relation, object, is_inheritable, parameters))
}

#[salsa::tracked]
fn rows<'db>(db: &'db dyn Db, root: Inclusion<'db>, key: ChunkKey<'db>) -> Arc<Rows> {
    Pace::count_work(db);
    let mut rows = Rows::default();
    let Some(world) = World::new(db, root, Some(key)) else { return Arc::new(rows) };
    let (language, text) = (key.setting(db).language.0, key.text(db));
    let sources = read_chunk(db, key).chunk.statements.iter().filter_map(|it| Source::new(language, text, it));
    for source in sources.filter(Source::is_plain_fact) {
        for head in source.heads() {
            match (source.sense(head), source.view(head)) {
                (Sense::Value, Some(view)) => rows.values.extend(value(&world, &source, head, &view)),
                (Sense::Predicate | Sense::Procedure, Some(view)) => {
                    add_answers(&world, &source, head, &view, &mut rows.values)
                }
                (Sense::Membership | Sense::Bounds, _) => add_duties(&world, &source, head, &mut rows.duties),
                _ => {}
            }
        }
    }
    Arc::new(rows)
}

fn value(world: &World<'_>, source: &Source<'_>, head: &Atom, view: &View<'_>) -> Option<Row> {
    let signatures = world.schema.signatures(view.relation);
    let [object, value] = view.rest else { return None };
    world.schema.bounded.get(&view.relation)?;
    let subject =
        if view.is_inheritable { Subject::member_of(source.class_name(object)) } else { world.subject(source, object) };
    let fits = |(term, class): (&&Term, &Type)| world.judge(&world.subject(source, term), class) == Verdict::Fits;
    let limits = world.applicable(signatures, &subject).into_iter().filter_map(|signature| match signature.claim {
        Claim::Bounds { high: Some(most), .. } if view.parameters.iter().zip(&signature.parameters).all(fits) => {
            Some(Limit {
                most,
                declaration: signature.place,
                names: Some((functor_name(object).cloned(), view.name.clone())),
            })
        }
        _ => None,
    });
    let parameters: Vec<Id> = view.parameters.iter().map(|term| source.id(term)).collect::<Option<_>>()?;
    let group = group_of(view.relation, source.id(object)?, view.is_inheritable, &parameters);
    Some(Row {
        group,
        value: source.id(value)?,
        limit: limits.min_by_key(|it| it.most),
        place: source.place(head.span),
    })
}

fn add_answers(world: &World<'_>, source: &Source<'_>, head: &Atom, view: &View<'_>, rows: &mut Vec<Row>) {
    let Some(contract) = world.contracts.get(&view.relation) else { return };
    let ids: Vec<Option<Id>> = view.arguments().map(|term| source.id(term)).collect();
    for (mode, &declaration) in
        contract.modes.iter().zip(&contract.mode_places).filter(|it| !it.0.determinism.can_repeat)
    {
        let inputs: Vec<_> = ids.iter().zip(&mode.bindings).filter(|(_, it)| **it == Binding::Bound).collect();
        let (group, limit) = (id_of((view.relation, mode, inputs)), Some(Limit { most: 1, declaration, names: None }));
        rows.push(Row { group, value: id_of(&ids), limit, place: source.place(head.span) });
    }
}

fn add_duties(world: &World<'_>, source: &Source<'_>, head: &Atom, duties: &mut Vec<Duty>) {
    let Some(object) = head.arguments.first().filter(|_| !world.schema.required.is_empty()) else { return };
    let Some(id) = source.id(object).filter(|_| !source.gradual.is_inheritable(head.family)) else { return };
    let by_this_fact = match head.arguments.as_slice() {
        [_, class] => Subject::member_of(source.class_name(class)),
        _ => Subject { id: Some(id), kinds: Kinds::NONE, ..Subject::member_of(None) },
    };
    let subject = world.subject(source, object);
    let mut strictest = world.applicable(&world.schema.required, &by_this_fact);
    strictest.sort_by_key(|signature| (signature.relation, Reverse(signature.least())));
    strictest.dedup_by_key(|signature| signature.relation);
    for signature in strictest {
        let may_inherit = |class: &Name| !world.judge(&subject, &Type::named(class.clone())).is_misfit();
        let is_stated_here = signature.class.is_some() || signature.place == source.place(head.span);
        if is_stated_here && !world.schema.defaults(signature.relation).iter().any(may_inherit) {
            let group = group_of(signature.relation, id, false, &[]);
            duties.push(Duty {
                object: subject.name.clone(),
                group,
                signature: signature.clone(),
                place: source.place(head.span),
            });
        }
    }
}

#[salsa::tracked(returns(deref))]
fn all_rows<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<Rows>> {
    let Some(world) = World::new(db, root, None) else { return Vec::new() };
    let counts_answers = world.contracts.values().flat_map(|it| &it.modes).any(|mode| !mode.determinism.can_repeat);
    if world.schema.bounded.is_empty() && !counts_answers {
        return Vec::new();
    }
    let units: Vec<_> = scope(db, root).iter().filter(|unit| unit.standing.is_joined).collect();
    let mut all = for_each_ahead(db, &units, |db, unit| rows(db, root, unit.chunk.key).clone());
    all.retain(|rows| **rows != Rows::default());
    all
}

/// Each finding has the place that it is about.
#[salsa::tracked(returns(deref))]
pub(super) fn check<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<(Place, Finding)> {
    let all = all_rows(db, root);
    let Some(world) = World::new(db, root, None).filter(|_| !all.is_empty()) else { return Vec::new() };
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    let mut groups: FxHashMap<Id, (usize, Place)> = FxHashMap::default();
    for row in all.iter().flat_map(|rows| &rows.values).filter(|row| seen.insert((row.group, row.value))) {
        let (count, first) = groups.entry(row.group).or_insert((0, row.place));
        *count += 1;
        if let Some(limit) =
            row.limit.as_ref().filter(|limit| *count - 1 == limit.most && !world.conditions.is_defeasible)
        {
            let finding = too_many(limit);
            found.push((
                row.place,
                if *first != row.place { finding.because(*first, "the first value") } else { finding },
            ));
        }
    }

    let derived: FxHashSet<Id> = openings(db, root).iter().flat_map(|part| &part.derived).copied().collect();
    let (is_open, mut reported) = (is_open(db, root), FxHashSet::default());
    for duty in all.iter().flat_map(|rows| &rows.duties) {
        let (signature, count) = (&duty.signature, groups.get(&duty.group).map_or(0, |group| group.0));
        let low = signature.least();
        let may_gain = || {
            derived.contains(&signature.relation)
                || is_open(signature.label)
                || [Some(&signature.method), duty.object.as_ref()]
                    .into_iter()
                    .flatten()
                    .any(|it| world.is_being_written(it))
        };
        if count < low && !may_gain() && reported.insert(duty.group) {
            found.push((duty.place, too_few(duty, count, low)));
        }
    }
    found
}

fn too_many(limit: &Limit) -> Finding {
    let Some((object, method)) = &limit.names else {
        let message = "this fact is a second answer for the same inputs, but ".to_owned();
        return Finding::new(Code::Mode, Span::default(), message).quoting(
            limit.declaration,
            "the declared mode",
            " allows only one",
        );
    };
    let amount = if limit.most == 0 { "a value".to_owned() } else { format!("more than {}", values(limit.most)) };
    let message = format!("{} has {amount} for `{method}`, which ", named(object.as_ref()));
    Finding::new(Code::Cardinality, Span::default(), message).quoting(
        limit.declaration,
        "the signature",
        " does not allow",
    )
}

fn too_few(duty: &Duty, count: usize, low: usize) -> Finding {
    let message =
        format!("{} has {} for `{}`, but ", named(duty.object.as_ref()), values(count), duty.signature.method);
    Finding::new(Code::Cardinality, Span::default(), message)
        .quoting(duty.signature.place, "the signature", &format!(" asks for at least {low}"))
        .by_absence(true)
}

fn named(object: Option<&Name>) -> String {
    object.map_or_else(|| "this object".to_owned(), |name| format!("`{name}`"))
}

fn values(count: usize) -> String {
    match count {
        0 => "no value".to_owned(),
        1 => "1 value".to_owned(),
        _ => format!("{count} values"),
    }
}
