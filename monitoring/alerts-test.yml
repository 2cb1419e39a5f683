# promtool test rules monitoring/alerts-test.yml
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'abone_reading_failed{abone_service="subscription"}', values: 0x40}
      - {series: 'abone_reading_failed{abone_service="invoice"}', values: 0x10}
      - {series: 'abone_reading_failed{abone_service="payment"}', values: 0x40}
      - {series: 'abone_reading_failed{abone_service="dunning"}', values: 0x40}
      - {series: 'abone_reading_failed{abone_service="gateway"}', values: 0x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneServiceDown
        exp_alerts:
          - exp_labels: {abone_service: invoice, severity: critical}
            exp_annotations: {summary: "No replica of the invoice service is being scraped."}
  - interval: 1m
    input_series:
      - {series: 'abone_reading_failed{abone_service="invoice", source="kafka"}', values: 1x40}
      - {series: 'abone_reading_failed{abone_service="invoice", source="queues"}', values: 0x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneSourceUnreachable
        exp_alerts:
          - exp_labels: {abone_service: invoice, source: kafka, severity: critical}
            exp_annotations: {summary: "The invoice service cannot read kafka."}
  - interval: 1m
    input_series:
      - {series: 'abone_outbox_age_seconds{abone_service="invoice"}', values: 0+60x40}
      - {series: 'abone_outbox_age_seconds{abone_service="payment"}', values: 1x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneOutboxStuck
        exp_alerts:
          - exp_labels: {abone_service: invoice, severity: critical}
            exp_annotations: {summary: "Events of the invoice service are not reaching Kafka."}
  - interval: 1m
    input_series:
      - {series: 'abone_consumer_lag_records{abone_service="invoice"}', values: 10+1x40}
      - {series: 'abone_consumer_lag_records{abone_service="payment"}', values: 90000-2000x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneConsumerBehind
        exp_alerts:
          - exp_labels: {abone_service: invoice, severity: warning}
            exp_annotations: {summary: "The invoice service is not catching up with its events."}
  - interval: 1m
    input_series:
      - {series: 'abone_parked_events{abone_service="invoice"}', values: 2x40}
      - {series: 'abone_parked_events{abone_service="payment"}', values: 0x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneEventsParked
        exp_alerts:
          - exp_labels: {abone_service: invoice, severity: warning}
            exp_annotations: {summary: "The invoice service has 2 parked events."}
  - interval: 1m
    input_series:
      - {series: 'abone_consumer_gaps{abone_service="invoice"}', values: 1x40}
      - {series: 'abone_consumer_gaps{abone_service="payment"}', values: 0x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneRecordsLost
        exp_alerts:
          - exp_labels: {abone_service: invoice, severity: critical}
            exp_annotations: {summary: "Kafka has deleted records that the invoice service may not have read."}
  - interval: 1m
    input_series:
      - {series: 'abone_billing_days_behind', values: 2x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneBillingDayMissed
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The last completed billing day was 2 days ago."}
  - interval: 1m
    input_series:
      - {series: 'abone_billing_run_running_seconds', values: 3000+60x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneBillingRunSlow
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A billing run has not finished in an hour."}
  - interval: 1m
    input_series:
      - {series: 'abone_billing_run_errors', values: 3x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneSubscriptionsNotBilled
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "3 subscriptions could not be billed."}
  - interval: 1m
    input_series:
      - {series: 'abone_charges_unresolved_age_seconds', values: 3000+60x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneChargesUnresolved
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A charge has had no clear answer for an hour."}
  - interval: 1m
    input_series:
      - {series: 'abone_charges_in_review', values: 0x40}
      - {series: 'abone_refunds_in_review', values: 2x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneMoneyNeedsReview
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "2 charges or refunds wait for staff."}
  - interval: 1m
    input_series:
      - {series: 'abone_providers_halted', values: 1x40}
      - {series: 'abone_charges_refused', values: 0x40}
      - {series: 'abone_card_deletions_overdue', values: 0x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneProviderRefuses
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "A payment provider refuses Abone's keys, account or requests."}
  - interval: 1m
    input_series:
      - {series: 'abone_provider_differences', values: 2x3000}
      - {series: 'abone_provider_readings_failing', values: 0x3000}
    alert_rule_test:
      - eval_time: 49h
        alertname: AboneProviderDiffers
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "A provider's record differs from the books, or cannot be read."}
  - interval: 1m
    input_series:
      - {series: 'abone_charges_total{provider="iyzico", outcome="declined"}', values: 0+9x40}
      - {series: 'abone_charges_total{provider="iyzico", outcome="succeeded"}', values: 0+1x40}
      - {series: 'abone_charges_total{provider="stripe", outcome="declined"}', values: 0+1x40}
      - {series: 'abone_charges_total{provider="stripe", outcome="succeeded"}', values: 0+9x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneChargesFailing
        exp_alerts:
          - exp_labels: {provider: iyzico, severity: warning}
            exp_annotations: {summary: "Over 80% of the charges at iyzico are failing."}
  - interval: 1m
    input_series:
      - {series: 'abone_http_requests_seconds_count{abone_service="gateway", route="/v1/invoices", status="503"}', values: 0+10x40}
      - {series: 'abone_http_requests_seconds_count{abone_service="gateway", route="/v1/invoices", status="200"}', values: 0+90x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneRequestsFailing
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Over 5% of the API's requests fail."}
  - interval: 1m
    input_series:
      - {series: 'abone_reconciliation_discrepancies', values: 2x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneRecordsDisagree
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "The reconciliation found 2 discrepancies."}
  - interval: 1m
    input_series:
      - {series: 'abone_reconciliation_age_seconds', values: 172000+60x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneNotReconciled
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "No reconciliation has finished for two days."}
  - interval: 1m
    input_series:
      - {series: 'abone_mail_deferred', values: 3x40}
    alert_rule_test:
      - {eval_time: 20m, alertname: AboneMailDeferred, exp_alerts: []}
      - eval_time: 40m
        alertname: AboneMailDeferred
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "3 messages could not be sent, and stay queued."}
  - interval: 1m
    input_series:
      - {series: 'abone_mail_attempts_total{outcome="refused"}', values: 0+2x40}
      - {series: 'abone_mail_attempts_total{outcome="failed"}', values: 0+2x40}
      - {series: 'abone_mail_attempts_total{outcome="sent"}', values: 0+3x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneMailFailing
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Over half of the attempts to send mail fail."}
  - interval: 1m
    input_series:
      - {series: 'abone_mail_queue_age_seconds', values: 21000+60x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: AboneMailQueueOld
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "A message has not gone in six hours."}
