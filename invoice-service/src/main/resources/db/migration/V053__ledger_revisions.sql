-- A provider can change its word on a dispute, a fee or a payout. The difference is posted under a cause of its own, which is the id here.
create table ledger_revision (
    id uuid primary key,
    subject_id uuid not null,
    subject_version bigint not null
);
create index on ledger_revision (subject_id);
create trigger permanent before update or delete or truncate on ledger_revision execute function refuse_change();

-- A dispute that is won late keeps its row. Where its invoice was paid meanwhile, from_invoice stays and the amount does not.
alter table refund_reservation drop constraint refund_reservation_amount_check, drop constraint refund_reservation_check,
    add constraint not_negative check (amount >= 0 and from_invoice >= 0);
