-- Each has the id of its reservation in the invoice service.
create table refund (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    payment_id uuid not null references payment,
    invoice_id uuid,
    credit_note_id uuid,
    status text not null check (status in ('pending', 'succeeded', 'failed')),
    method text not null,
    provider text,
    currency text not null,
    amount numeric not null check (amount > 0),
    date date not null,
    reason text,
    provider_refund_id text,
    failure_code text,
    needs_review boolean not null,
    sent_at timestamptz,
    check_at timestamptz,
    answered boolean not null,
    unclear_answers integer not null,
    created_at timestamptz not null,
    check ((status = 'pending') = (check_at is not null))
);
create index on refund (payment_id);
create index on refund (customer_id, id);
create index on refund (check_at) where status = 'pending';
