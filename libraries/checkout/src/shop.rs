//! What the shop does with its providers.

use std::io;

use dispatch_core::Subset;
use futures_util::future::join_all;

use crate::Fallible;
use crate::ledger::{Ledger, Payment};
use crate::providers::{AnyProvider, Provider, ProviderKind};

pub async fn pay<C: Provider>(
    providers: &Subset<AnyProvider<C>>,
    ledger: &mut Ledger,
    kind: ProviderKind,
    cents: u32,
) -> Fallible<Payment> {
    let status = providers.get(kind)?.charge(cents).await.map_err(|error| format!("{kind}: {error}"))?;
    ledger.record(kind, cents, status).await
}

/// Asks all providers at once.
pub async fn health<C: Provider>(providers: &Subset<AnyProvider<C>>) -> Vec<(ProviderKind, io::Result<()>)> {
    join_all(providers.iter().map(|provider| async { (provider.kind(), provider.health().await) })).await
}

#[cfg(test)]
mod tests {
    use mockall::predicate::eq;

    use super::*;
    use crate::providers::MockProvider;
    use crate::status::Status;

    /// The mock for cards, a real wallet and no bank.
    fn with_mock(card: MockProvider) -> Subset<AnyProvider<MockProvider>> {
        let wallet = toml::from_str("account = 'shop@example.com'").unwrap();
        Subset::from_iter([AnyProvider::Card(card), AnyProvider::Wallet(wallet)])
    }

    async fn ledger() -> Ledger {
        Ledger::open(":memory:".as_ref()).await.unwrap()
    }

    #[tokio::test]
    async fn only_the_chosen_provider_is_charged_and_its_answer_is_stored() {
        let mut card = MockProvider::new();
        card.expect_charge().with(eq(700)).once().returning(|_| Ok(Status::Declined));
        let (providers, mut ledger) = (with_mock(card), ledger().await);

        let by_card = pay(&providers, &mut ledger, ProviderKind::Card, 700).await.unwrap();
        let by_wallet = pay(&providers, &mut ledger, ProviderKind::Wallet, 800).await.unwrap();
        assert_eq!((by_card.status, by_wallet.status), (Status::Declined, Status::Paid));
        assert_eq!(ledger.payments(None).await.unwrap(), [by_card, by_wallet]);
    }

    #[tokio::test]
    async fn a_call_that_fails_stores_nothing() {
        let mut card = MockProvider::new();
        card.expect_charge().once().returning(|_| Err(io::Error::other("no route")));
        let mut ledger = ledger().await;

        let error = pay(&with_mock(card), &mut ledger, ProviderKind::Card, 700).await.unwrap_err();
        assert_eq!(error.to_string(), "card: no route");
        assert_eq!(ledger.payments(None).await.unwrap(), []);
    }

    #[tokio::test]
    async fn one_sick_provider_hides_no_other() {
        let mut card = MockProvider::new();
        card.expect_health().once().returning(|| Err(io::Error::other("no route")));

        let answers = health(&with_mock(card)).await;
        let healthy: Vec<_> = answers.iter().map(|(kind, answer)| (*kind, answer.is_ok())).collect();
        assert_eq!(healthy, [(ProviderKind::Card, false), (ProviderKind::Wallet, true)]);
    }

    /// The clock is tokio's simulated one.
    #[tokio::test(start_paused = true)]
    async fn three_health_checks_take_as_long_as_one() {
        let providers: Subset<AnyProvider> = toml::from_str(include_str!("../checkout.toml")).unwrap();
        let start = tokio::time::Instant::now();
        assert_eq!(health(&providers).await.len(), 3);
        assert_eq!(start.elapsed(), checkout_sdks::LATENCY);
    }
}
