create table provider (
    id uuid primary key,
    version bigint not null,
    name text not null unique,
    active boolean not null,
    is_default boolean not null,
    test_mode boolean not null,
    sealed_credentials text,
    fee_percent numeric not null,
    fixed_fees jsonb not null,
    requests_per_minute integer
);
insert into provider
select ('00000000-0000-7000-8000-00000000000' || n)::uuid, 1, name, name = 'sandbox', false, true, null, 0, '{}', null
from unnest(array['iyzico', 'stripe', 'paytr', 'paypal', 'sandbox']) with ordinality as p (name, n);

-- When each provider may next be called. Losing it in a crash does no harm.
create unlogged table provider_pace (
    provider text primary key,
    free_at timestamptz not null
);

create table checkout (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    invoice_id uuid not null,
    subscription_id uuid,
    provider text not null,
    status text not null,
    currency text not null,
    amount numeric not null check (amount > 0),
    save_card boolean not null,
    return_url text,
    url text,
    provider_checkout_id text,
    failure_code text,
    expires_at timestamptz not null,
    check_at timestamptz,
    prompted boolean not null,
    created_at timestamptz not null
);
create index on checkout (invoice_id);
create index on checkout (customer_id, id);
create index on checkout (provider_checkout_id);
create index on checkout (check_at) where check_at is not null;
create index on checkout (id) where prompted;

create table dispute (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    payment_id uuid not null references payment,
    invoice_id uuid,
    provider text,
    provider_dispute_id text,
    status text not null,
    currency text not null,
    amount numeric not null check (amount > 0),
    reason text not null,
    deadline date,
    evidence text,
    date date not null,
    closed_on date,
    created_at timestamptz not null,
    unique (payment_id, provider_dispute_id)
);

create table receipt (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    invoice_id uuid not null,
    status text not null check (status in ('submitted', 'approved', 'rejected')),
    url text,
    file_type text,
    note text,
    rejection_reason text,
    payment_id uuid unique references payment deferrable initially deferred,
    date date not null,
    decided_at timestamptz,
    created_at timestamptz not null,
    check ((url is null) <> (file_type is null))
);
create index on receipt (invoice_id);
create index on receipt (customer_id, id);
create unique index one_receipt_in_review on receipt (invoice_id) where status = 'submitted';

create table receipt_file (
    id uuid primary key references receipt deferrable initially deferred,
    content bytea not null
);
