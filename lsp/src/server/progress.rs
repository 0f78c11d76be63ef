//! Shows the client how a query is getting on.

use std::time::Duration;

use lsp_types::notification::Progress;
use lsp_types::request::WorkDoneProgressCreate;
use lsp_types::{
    ProgressParams, ProgressParamsValue, ProgressToken, WorkDoneProgress, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressEnd, WorkDoneProgressReport,
};
use tokio::sync::watch;
use tokio::time::timeout;
use tower_lsp::Client;

use crate::query::Work;
use crate::wording::counted;

const INTERVAL: Duration = Duration::from_millis(250);

/// Reports under a token that the client gave, until the query drops its end of `work`.
pub(super) async fn report(client: Client, token: ProgressToken, mut work: watch::Receiver<Work>) {
    let send = |progress| {
        let value = ProgressParamsValue::WorkDone(progress);
        client.send_notification::<Progress>(ProgressParams { token: token.clone(), value })
    };
    let (title, cancellable) = ("Running a query".to_owned(), Some(true));
    send(WorkDoneProgress::Begin(WorkDoneProgressBegin { title, cancellable, message: None, percentage: None })).await;
    while goes_on(&mut work).await {
        let Work { answers, steps } = *work.borrow();
        let message = Some(format!("{} after {steps} steps", counted(answers, "answer")));
        send(WorkDoneProgress::Report(WorkDoneProgressReport { cancellable, message, percentage: None })).await;
    }
    send(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
}

/// Reports under a token of the server's own. A quick query shows nothing, so that nothing flickers.
pub(super) async fn create_and_report(client: Client, token: ProgressToken, mut work: watch::Receiver<Work>) {
    let params = WorkDoneProgressCreateParams { token: token.clone() };
    if goes_on(&mut work).await && client.send_request::<WorkDoneProgressCreate>(params).await.is_ok() {
        report(client, token, work).await;
    }
}

/// Waits for one interval, or until the query ends.
async fn goes_on(work: &mut watch::Receiver<Work>) -> bool {
    timeout(INTERVAL, async { while work.changed().await.is_ok() {} }).await.is_err()
}
