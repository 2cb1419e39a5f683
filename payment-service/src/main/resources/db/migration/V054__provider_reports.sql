alter table dispute add column amount_lost numeric check (amount_lost > 0);
update dispute set amount_lost = amount where status = 'lost';

create table provider_reversal (
    id uuid primary key,
    payment_id uuid not null references payment,
    provider_reversal_id text not null,
    currency text not null,
    amount numeric not null check (amount > 0),
    date date not null,
    unique (payment_id, provider_reversal_id)
);

alter table checkout add column awaits_card boolean not null default false;

-- Of the provider's id for the card. It is filled in when cards are searched.
alter table payment_method add column token_digest text;
create index on payment_method (token_digest) where token_digest is not null;
create index cards_without_digest on payment_method (id) where token_digest is null and sealed_token is not null;

alter table provider add column reconcile_from date;

-- How far each provider's reports have been read. The id is the provider's.
create table provider_reading (
    id uuid primary key references provider,
    provider text not null,
    first_day date not null,
    next_day date not null,
    next_page text,
    read_through date,
    read_at timestamptz,
    failure text,
    under_way boolean not null,
    next_try_at timestamptz not null
);

create table provider_transaction (
    id uuid primary key,
    version bigint not null,
    provider text not null,
    provider_transaction_id text,
    kind text not null,
    status text not null,
    date date not null,
    currency text not null,
    amount numeric not null,
    fee numeric not null,
    difference numeric not null,
    converted_to jsonb,
    instalments integer,
    provider_payment_id text,
    reference uuid,
    payment_id uuid references payment,
    refund_id uuid references refund,
    booked_as text,
    note text,
    not_booked_because text,
    unique (provider, provider_transaction_id)
);
create index on provider_transaction (payment_id);
create index provider_differences on provider_transaction (id) where status <> 'matched';

create table payout (
    id uuid primary key,
    version bigint not null,
    provider text not null,
    provider_payout_id text,
    status text not null check (status in ('expected', 'received', 'failed')),
    date date not null,
    currency text not null,
    amount numeric not null check (amount > 0),
    bank_line_id uuid unique references bank_line deferrable initially deferred,
    received_on date,
    undone boolean not null,
    unique (provider, provider_payout_id),
    check ((status = 'received') = (bank_line_id is not null))
);
