//! Spreads a long run of new chunks over the other cores.
//!
//! The helpers only fill salsa's memos. The query that started them still asks for each chunk in order, so its result
//! and its dependencies are those of one thread.

use std::num::NonZero;
use std::sync::TryLockError;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

use crate::database::Db;

/// The stack that a thread needs to read or run a program. Readers recurse as deeply as they let terms nest.
pub const STACK_SIZE: usize = 64 << 20;

/// An edit makes fewer new chunks in a row than this.
const STREAK: u32 = 4;

/// The most chunks that are started on a guess at once.
pub(crate) const WINDOW: usize = 256;

/// Notices when a loop over chunks keeps meeting new ones.
pub(crate) struct Pace {
    effort: u64,
    streak: u32,
}

impl Pace {
    pub(crate) fn new(db: &dyn Db) -> Pace {
        Pace { effort: db.effort().get(), streak: 0 }
    }

    /// Called by a query on a chunk whenever it really runs.
    pub(crate) fn count_work(db: &dyn Db) {
        db.effort().update(|effort| effort + 1);
    }

    /// Called after each chunk.
    pub(crate) fn wants_help(&mut self, db: &dyn Db) -> bool {
        let effort = db.effort().get();
        self.streak = if effort == self.effort { 0 } else { self.streak + 1 };
        self.effort = effort;
        self.streak >= STREAK
    }

    pub(crate) fn restart(&mut self) {
        self.streak = 0;
    }
}

/// The results of `work` on each item, in order. A long run of new ones is spread over the other cores.
pub(crate) fn for_each_ahead<Item: Sync, T>(
    db: &dyn Db,
    items: &[Item],
    work: impl Fn(&dyn Db, &Item) -> T + Sync,
) -> Vec<T> {
    let (mut results, mut pace) = (Vec::with_capacity(items.len()), Pace::new(db));
    for (index, item) in items.iter().enumerate() {
        results.push(work(db, item));
        if pace.wants_help(db) {
            let rest = &items[index + 1..];
            work_ahead(db, rest.len(), |db, index| {
                work(db, &rest[index]);
                true
            });
            pace = Pace::new(db);
        }
    }
    results
}

/// Calls `step` for the indexes below `count`, in parallel and roughly in order, until it returns false.
/// Does nothing if the other cores are taken.
///
/// The threads are its own: a pool's thread that waited here could pick up a task that waits for this very query.
pub(crate) fn work_ahead(db: &dyn Db, count: usize, step: impl Fn(&dyn Db, usize) -> bool + Sync) {
    let _cores = match db.shared().spare_cores.try_lock() {
        Ok(cores) => cores,
        Err(TryLockError::Poisoned(cancelled)) => cancelled.into_inner(),
        Err(TryLockError::WouldBlock) => return,
    };
    let next = AtomicUsize::new(0);
    let work = |db: &dyn Db| {
        while let Some(index) = Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < count) {
            if !step(db, index) {
                next.store(count, Ordering::Relaxed);
            }
        }
    };
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(count / 2);
    thread::scope(|scope| {
        let start = |_| {
            let (fork, work) = (db.fork(), &work);
            thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, move || work(&fork)).ok()
        };
        let helpers: Vec<_> = (1..threads).filter_map(start).collect();
        work(db);
        // Joining by hand keeps the payload, which is how salsa tells a cancellation from a panic.
        for helper in helpers {
            helper.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        }
    });
}
