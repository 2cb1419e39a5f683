create extension if not exists pg_trgm;
create extension if not exists unaccent;

-- Text as a search compares it: "Işık" and "ISIK" both become "isik".
create function fold(text) returns text language sql immutable parallel safe
    return lower(public.unaccent('public.unaccent', $1) collate "C");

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
    external_id text constraint customer_external_id unique,
    created_at timestamptz not null,
    search text generated always as (fold(name)) stored
);
create index on customer using gin (search gin_trgm_ops);
create index on customer (fold(email)) where email is not null;

create table site (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null references customer deferrable initially deferred,
    name text not null,
    account_no text,
    address text,
    district text,
    city text,
    phone text,
    created_at timestamptz not null,
    search text generated always as (fold(name || ' ' || coalesce(account_no, ''))) stored,
    constraint site_account_no unique (customer_id, account_no),
    unique (id, customer_id)
);
create index on site using gin (search gin_trgm_ops);

-- A copy of the payment service's.
create table payment_method (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    type text not null,
    chargeable boolean not null,
    deleted boolean not null,
    card_brand text,
    card_last4 text
);

-- The part of the dunning service's policies that decides when a period is invoiced.
create table dunning_policy (
    code text primary key,
    lead_days integer not null check (lead_days >= 0),
    trial_lead_days integer not null check (trial_lead_days >= 0),
    prepaid boolean not null,
    version bigint not null default 1
);
insert into dunning_policy values ('contract', 0, 0, false), ('prepaid', 5, 3, true), ('standard', 7, 7, false);

create table subscription (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null references customer deferrable initially deferred,
    site_id uuid,
    status text not null check (status in
        ('incomplete', 'trialing', 'active', 'past_due', 'suspended', 'paused', 'cancelled', 'expired')),
    type text,
    currency text not null,
    plan jsonb,
    items jsonb not null,
    add_ons jsonb not null,
    vat_rate numeric check (vat_rate between 0 and 100),
    tax_factors jsonb,
    coupon_code text,
    cost numeric not null check (cost >= 0),
    subtotal numeric not null check (subtotal >= 0),
    tax numeric not null check (tax >= 0),
    cycle text not null,
    billing_day integer check (billing_day between 1 and 28),
    start_date date not null,
    bill_from date,
    prorate_first_period boolean not null,
    trial_end date,
    trial_ending_announced boolean not null,
    anchor_date date not null,
    anchor_number integer not null,
    prior_start date,
    next_number integer not null,
    next_run_on date,
    collection text not null,
    payment_method_id uuid,
    dunning_policy text not null references dunning_policy,
    fiscal_invoice boolean not null,
    pending_lines jsonb not null,
    scheduled_change jsonb,
    restart jsonb,
    price_rises jsonb not null,
    pause jsonb,
    suspension jsonb,
    auto_renew boolean not null,
    cancel_at_period_end boolean not null,
    last_number integer,
    ends_on date,
    end_reason text,
    sold_by text,
    managed_by text,
    notes text,
    setup_notes text,
    created_at timestamptz not null,
    foreign key (site_id, customer_id) references site (id, customer_id) deferrable initially deferred,
    check ((status = 'paused') = (pause is not null)),
    check ((status = 'suspended') = (suspension is not null)),
    check (status not in ('cancelled', 'expired') or ends_on is not null)
);
create unique index one_live_subscription_per_site on subscription (site_id)
    where site_id is not null and status not in ('cancelled', 'expired');
create index on subscription (customer_id);
create index on subscription (next_run_on, id) where next_run_on is not null;

-- An invoice that was asked for, under the invoice's id, and what became of it.
create table bill (
    id uuid primary key,
    version bigint not null,
    subscription_id uuid not null references subscription deferrable initially deferred,
    period_id uuid,
    status text not null check (status in ('pending', 'failed', 'paid', 'written_off', 'cancelled')),
    overdue boolean not null,
    currency text not null,
    discount numeric not null,
    credited numeric not null,
    subtotal numeric not null,
    tax numeric not null,
    total numeric not null,
    paid_on date,
    invoice_version bigint not null,
    carried json not null,
    request json not null
);
create unique index one_live_bill_per_period on bill (period_id) where status <> 'cancelled';
create index open_bills on bill (subscription_id) where status in ('pending', 'failed');

-- A period has a row once it is billed or skipped. Later ones are worked out from the subscription.
create table period (
    id uuid primary key,
    version bigint not null,
    subscription_id uuid not null references subscription deferrable initially deferred,
    number integer not null,
    start date not null,
    "end" date not null,
    due_date date not null,
    state text not null check (state in ('billed', 'skipped', 'withdrawn', 'replaced')),
    invoice_id uuid,
    currency text not null,
    coverage json not null,
    unique (subscription_id, number),
    check (start <= "end"),
    check (state <> 'billed' or invoice_id is not null)
);

create table billing_day (
    date date primary key,
    finished boolean not null default false,
    billed integer not null default 0,
    errors integer not null default 0
);
