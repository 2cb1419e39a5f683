create table plan (
    id uuid primary key,
    version bigint not null,
    code text not null,
    name text not null,
    description text,
    country text,
    currency text not null,
    prices jsonb not null,
    trial_days integer not null,
    dunning_policy text,
    grace_days integer,
    limits jsonb not null,
    features jsonb not null,
    quota bigint not null,
    archived boolean not null,
    created_at timestamptz not null,
    constraint plan_code unique nulls not distinct (code, country, currency)
);

-- Each row ends where the subscription's next begins, so exactly one is open.
create table terms (
    id uuid primary key,
    seq bigint generated always as identity,
    subscription_id uuid not null references subscription deferrable initially deferred,
    effective_from date not null,
    plan jsonb,
    currency text not null,
    items jsonb not null,
    cycle text not null,
    vat_rate numeric,
    reason text not null,
    actor text not null,
    created_at timestamptz not null
);
create index on terms (subscription_id);

create table extension (
    id uuid primary key,
    subscription_id uuid not null references subscription deferrable initially deferred,
    date date not null,
    days integer not null check (days > 0),
    reason text not null,
    actor text not null
);
create index on extension (subscription_id);

create table mrr_change (
    id uuid primary key,
    subscription_id uuid not null,
    date date not null,
    kind text not null,
    currency text not null,
    amount numeric not null
);

create table price_change (
    id uuid primary key,
    version bigint not null,
    percent numeric not null,
    effective_from date not null,
    filter jsonb not null,
    reason text not null,
    actor text not null,
    completed boolean not null,
    subscriptions integer not null,
    done_through uuid,
    created_at timestamptz not null
);

create table self_service (
    id uuid primary key,
    version bigint not null,
    plan_change text not null,
    pause text not null,
    resume text not null,
    cancel text not null,
    add_on text not null,
    extension text not null
);
insert into self_service values
    ('01900000-0000-7000-8000-000000000010', 1, 'direct', 'direct', 'direct', 'direct', 'request', 'request');

create table change_request (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    subscription_id uuid not null references subscription deferrable initially deferred,
    action text not null,
    status text not null check (status in ('pending', 'approved', 'rejected', 'withdrawn')),
    reason text,
    plan_id uuid references plan,
    cycle text,
    description text,
    quantity integer,
    days integer,
    resume_date date,
    at_period_end boolean not null,
    decision_reason text,
    decided_at timestamptz,
    created_at timestamptz not null
);
create index on change_request (customer_id, id);
create index on change_request (subscription_id) where status = 'pending';

create table quota_use (
    subscription_id uuid not null references subscription,
    period_number integer not null,
    used bigint not null,
    primary key (subscription_id, period_number)
);

create table usage (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null references customer deferrable initially deferred,
    date date not null,
    quantity bigint not null check (quantity > 0),
    quota_parts jsonb not null,
    from_credits bigint not null check (from_credits between 0 and quantity),
    reference text,
    description text,
    returned_at timestamptz,
    created_at timestamptz not null
);
create index on usage (customer_id, id);
create unique index on usage (customer_id, reference) where reference is not null;

create table credit_pack (
    id uuid primary key,
    version bigint not null,
    name text not null,
    credits bigint not null check (credits > 0),
    currency text not null,
    price numeric not null check (price > 0),
    country text,
    archived boolean not null,
    created_at timestamptz not null
);

create table credit_purchase (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null references customer deferrable initially deferred,
    credit_pack_id uuid not null references credit_pack,
    credits bigint not null,
    granted bigint not null check (granted between 0 and credits),
    invoice_version bigint not null,
    request json not null
);

create table credit_movement (
    id uuid primary key,
    seq bigint generated always as identity,
    customer_id uuid not null references customer deferrable initially deferred,
    date date not null,
    quantity bigint not null check (quantity <> 0),
    balance_after bigint not null,
    reason text not null,
    cause_id uuid,
    description text,
    created_at timestamptz not null,
    check (reason <> 'usage' or balance_after >= 0)
);
create index on credit_movement (customer_id, seq);
create trigger permanent before update or delete or truncate on credit_movement execute function refuse_change();
