//! Hints at facts that make a class its own subclass.

use std::sync::Arc;

use florist_rules::Name;
use florist_syntax::{Code, Diagnostic, Severity};
use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::{EdgeRef, NodeFiltered};
use rustc_hash::FxHashMap;

use super::digests;
use crate::File;
use crate::check::places::Place;
use crate::database::Db;
use crate::reading::{ChunkAt, Inclusion, read_chunk};

/// A longer cycle is shown up to here.
const MOST_STEPS_SHOWN: usize = 8;

/// A subclass fact, by the index of its chunk and its index there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Step {
    chunk: usize,
    fact: usize,
}

pub(super) fn hints<'db>(db: &'db dyn Db, root: Inclusion<'db>, chunks: &[ChunkAt<'db>]) -> Vec<(File, Diagnostic)> {
    let stated = |step: &Step| {
        let fact = &read_chunk(db, chunks[step.chunk].key).chunk.subclass_facts[step.fact];
        (fact, Place::new(db, chunks[step.chunk], fact.span))
    };
    let hint = |cycle: &Vec<Step>| {
        let shown: Vec<_> = cycle.iter().take(MOST_STEPS_SHOWN).map(stated).collect();
        let ((closing, place), others) = shown.split_first()?;
        let chain: String = shown.iter().map(|(fact, _)| format!("{} :: ", fact.class)).collect();
        let (class, gap) = (&closing.class, if cycle.len() > shown.len() { "... :: " } else { "" });
        let message = format!("`{class}` is its own subclass: `{chain}{gap}{class}`");
        let mut hint = Diagnostic::new(Severity::Hint, Code::SubclassCycle, place.span, message);
        for (fact, place) in others {
            hint.related.push(place.related(db, format!("`{}` is a subclass of `{}`", fact.class, fact.superclass)));
        }
        Some((place.file, hint))
    };
    cycles(db, root).iter().filter_map(hint).collect()
}

/// Apart from the rest of the digests, so that a new name does not start the search.
#[salsa::tracked(returns(deref))]
fn program_edges<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Arc<[(Name, Name)]>> {
    digests(db, root).iter().map(|digest| digest.edges.clone()).collect()
}

/// One cycle for each set of classes that are all above each other: the shortest that starts with their last fact.
#[salsa::tracked(returns(deref))]
fn cycles<'db>(db: &'db dyn Db, root: Inclusion<'db>) -> Vec<Vec<Step>> {
    let mut graph: DiGraph<(), Step> = DiGraph::new();
    let mut nodes: FxHashMap<&Name, NodeIndex> = FxHashMap::default();
    for (chunk, edges) in program_edges(db, root).iter().enumerate() {
        for (fact, (class, superclass)) in edges.iter().enumerate() {
            let [from, to] = [class, superclass].map(|name| *nodes.entry(name).or_insert_with(|| graph.add_node(())));
            graph.add_edge(from, to, Step { chunk, fact });
        }
    }
    let components = kosaraju_scc(&graph);
    let mut component_of = vec![0; graph.node_count()];
    for (component, members) in components.iter().enumerate() {
        members.iter().for_each(|member| component_of[member.index()] = component);
    }
    let mut last_facts: Vec<Option<EdgeIndex>> = vec![None; components.len()];
    for edge in graph.edge_references() {
        if component_of[edge.source().index()] == component_of[edge.target().index()] {
            last_facts[component_of[edge.source().index()]] = Some(edge.id());
        }
    }
    let cycle = |closing: EdgeIndex| {
        let (class, superclass) = graph.edge_endpoints(closing)?;
        let inside = NodeFiltered::from_fn(&graph, |node| component_of[node.index()] == component_of[class.index()]);
        let (_, path) = astar(&inside, superclass, |node| node == class, |_| 1_u32, |_| 0)?;
        let rest = path.windows(2).filter_map(|pair| graph.find_edge(pair[0], pair[1]));
        Some(std::iter::once(closing).chain(rest).map(|edge| graph[edge]).collect())
    };
    last_facts.into_iter().flatten().filter_map(cycle).collect()
}
