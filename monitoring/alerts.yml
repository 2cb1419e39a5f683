# Prometheus rules. docs/runbook.md says what to do about each.
groups:
  - name: abone
    rules:
      - alert: AboneServiceDown
        expr: |
          absent(abone_reading_failed{abone_service="subscription"})
          or absent(abone_reading_failed{abone_service="invoice"})
          or absent(abone_reading_failed{abone_service="payment"})
          or absent(abone_reading_failed{abone_service="dunning"})
          or absent(abone_reading_failed{abone_service="gateway"})
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "No replica of the {{ $labels.abone_service }} service is being scraped."
      - alert: AboneSourceUnreachable
        expr: min by (abone_service, source) (abone_reading_failed) == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "The {{ $labels.abone_service }} service cannot read {{ $labels.source }}."
      - alert: AboneOutboxStuck
        expr: max by (abone_service) (abone_outbox_age_seconds) > 120
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "Events of the {{ $labels.abone_service }} service are not reaching Kafka."
      - alert: AboneConsumerBehind
        expr: |
          min by (abone_service) (min_over_time(abone_consumer_lag_records[15m])) > 0
          and max by (abone_service) (deriv(abone_consumer_lag_records[15m])) >= 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The {{ $labels.abone_service }} service is not catching up with its events."
      - alert: AboneEventsParked
        expr: max by (abone_service) (abone_parked_events) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "The {{ $labels.abone_service }} service has {{ $value }} parked events."
      - alert: AboneRecordsLost
        expr: max by (abone_service) (abone_consumer_gaps) > 0
        labels: {severity: critical}
        annotations:
          summary: "Kafka has deleted records that the {{ $labels.abone_service }} service may not have read."
      - alert: AboneBillingDayMissed
        expr: min(abone_billing_days_behind) >= 2
        for: 30m
        labels: {severity: critical}
        annotations:
          summary: "The last completed billing day was {{ $value }} days ago."
      - alert: AboneBillingRunSlow
        expr: max(abone_billing_run_running_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A billing run has not finished in an hour."
      - alert: AboneSubscriptionsNotBilled
        expr: max(abone_billing_run_errors) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} subscriptions could not be billed."
      - alert: AboneChargesUnresolved
        expr: max(abone_charges_unresolved_age_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A charge has had no clear answer for an hour."
      - alert: AboneMoneyNeedsReview
        expr: max(abone_charges_in_review) + max(abone_refunds_in_review) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} charges or refunds wait for staff."
      - alert: AboneProviderRefuses
        expr: max(abone_providers_halted) + max(abone_charges_refused) + max(abone_card_deletions_overdue) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A payment provider refuses Abone's keys, account or requests."
      - alert: AboneProviderDiffers
        expr: max(abone_provider_differences) + max(abone_provider_readings_failing) > 0
        for: 2d
        labels: {severity: warning}
        annotations:
          summary: "A provider's record differs from the books, or cannot be read."
      - alert: AboneChargesFailing
        expr: |
          sum by (provider) (increase(abone_charges_total{outcome=~"declined|unclear"}[1h])) > 20
          and sum by (provider) (increase(abone_charges_total{outcome=~"declined|unclear"}[1h]))
            / sum by (provider) (increase(abone_charges_total[1h])) > 0.8
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Over 80% of the charges at {{ $labels.provider }} are failing."
      - alert: AboneRequestsFailing
        expr: |
          sum(rate(abone_http_requests_seconds_count{abone_service="gateway", route=~"/v1/.*", status=~"5.."}[5m]))
            / sum(rate(abone_http_requests_seconds_count{abone_service="gateway", route=~"/v1/.*"}[5m])) > 0.05
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Over 5% of the API's requests fail."
      - alert: AboneRecordsDisagree
        expr: max(abone_reconciliation_discrepancies) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "The reconciliation found {{ $value }} discrepancies."
      - alert: AboneNotReconciled
        expr: max(abone_reconciliation_age_seconds) > 172800
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "No reconciliation has finished for two days."
      - alert: AboneMailDeferred
        expr: max(abone_mail_deferred) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} messages could not be sent, and stay queued."
      - alert: AboneMailFailing
        expr: |
          sum(increase(abone_mail_attempts_total{outcome=~"refused|failed"}[1h])) > 10
          and sum(increase(abone_mail_attempts_total{outcome=~"refused|failed"}[1h]))
            / sum(increase(abone_mail_attempts_total[1h])) > 0.5
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Over half of the attempts to send mail fail."
      - alert: AboneMailQueueOld
        expr: max(abone_mail_queue_age_seconds) > 21600
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: "A message has not gone in six hours."
