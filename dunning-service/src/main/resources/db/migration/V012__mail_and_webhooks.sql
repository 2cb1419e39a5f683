-- A copy of the subscription service's.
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

-- Only those that an admin has edited.
create table mail_template (
    id uuid primary key,
    version bigint not null,
    kind text not null,
    language text not null,
    enabled boolean not null,
    subject text not null,
    text text not null,
    html text,
    unique (kind, language)
);

-- The queue and the log. There is one message for an occasion.
create table mail (
    id uuid primary key,
    occasion text not null unique,
    customer_id uuid not null,
    invoice_id uuid,
    kind text not null,
    language text not null,
    recipient text not null,
    facts jsonb not null,
    document text,
    status text not null,
    subject text,
    text text,
    attempts integer not null,
    error text,
    next_at timestamptz,
    date date not null,
    sent_at timestamptz,
    check ((status = 'queued') = (next_at is not null))
);
create index on mail (next_at) where status = 'queued';
create index on mail (customer_id, id);
create index on mail (invoice_id);

create table webhook_endpoint (
    id uuid primary key,
    version bigint not null,
    url text not null,
    description text,
    events jsonb not null,
    active boolean not null,
    disabled_reason text,
    sealed_secrets text not null,
    old_secret_until timestamptz,
    created_at timestamptz not null
);

create table webhook_delivery (
    id uuid primary key,
    endpoint_id uuid not null references webhook_endpoint on delete cascade,
    event_id uuid not null,
    type text not null,
    payload text not null,
    status text not null,
    attempts integer not null,
    response_status integer,
    error text,
    next_at timestamptz,
    last_attempt_at timestamptz,
    created_at timestamptz not null,
    unique (endpoint_id, event_id),
    check ((status = 'pending') = (next_at is not null))
);
create index on webhook_delivery (endpoint_id, next_at) where status = 'pending';
create index on webhook_delivery (endpoint_id, id);
