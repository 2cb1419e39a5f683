-- A copy of the subscription service's. A customer's money changes only under their row's lock.
create table customer (
    id uuid primary key,
    version bigint not null,
    name text not null,
    email text,
    phone text,
    country text not null,
    state text,
    currency text not null,
    locale text not null,
    tax_number text,
    tax_office text,
    address text,
    district text,
    city text,
    external_id text
);

create table payment_method (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null references customer deferrable initially deferred,
    type text not null check (type in ('card', 'bank_transfer', 'cash', 'crypto', 'other')),
    label text,
    is_default boolean not null,
    provider text,
    sealed_token text,
    card_brand text,
    card_last4 text check (card_last4 ~ '^[0-9]{4}$'),
    card_holder text,
    card_exp_month integer,
    card_exp_year integer,
    iban text,
    bank_name text,
    blocked_reason text,
    deleted_at timestamptz,
    created_at timestamptz not null,
    check (not (is_default and deleted_at is not null))
);
create index on payment_method (customer_id);
create unique index one_default_method on payment_method (customer_id) where is_default;

create table payment (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    invoice_id uuid,
    status text not null,
    method text not null,
    currency text not null,
    amount numeric not null check (amount > 0),
    refunded_amount numeric not null check (refunded_amount between 0 and amount),
    fee numeric,
    hold boolean not null,
    amount_held numeric,
    checkout boolean not null,
    date date not null,
    reference text,
    notes text,
    payment_method_id uuid references payment_method deferrable initially deferred,
    provider text,
    provider_payment_id text,
    decline text,
    failure_code text,
    billing_run date,
    needs_review boolean not null,
    sent_at timestamptz,
    check_at timestamptz,
    answered boolean not null,
    unclear_answers integer not null,
    created_at timestamptz not null,
    check ((status = 'processing') = (check_at is not null))
);
create index on payment (invoice_id);
create index on payment (customer_id, id);
create index on payment (provider_payment_id);
create unique index one_charge_in_flight on payment (invoice_id) where status in ('processing', 'authorized') and not checkout;
create index unresolved on payment (check_at) where status = 'processing';

-- Charges that dunning has asked for. Several for one invoice collapse into the latest.
create table charge_request (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    invoice_id uuid not null unique,
    payment_method_id uuid,
    billing_run date,
    provider text not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000);

-- The sandbox provider's own record. A reference may repeat, so that a charge sent twice shows as two.
create table sandbox_charge (
    id uuid primary key,
    reference uuid not null,
    invoice_id uuid,
    currency text not null,
    amount numeric not null,
    token text not null,
    result text not null,
    date date not null
);
create index on sandbox_charge (reference);
