create table company (
    id uuid primary key,
    version bigint not null,
    name text,
    tax_number text,
    tax_office text,
    address text,
    district text,
    city text,
    state text,
    country text not null,
    email text,
    phone text,
    payment_instructions text,
    footer text,
    payment_terms_days integer not null,
    base_currency text not null,
    rate_source text,
    inactive_currencies jsonb not null
);
insert into company (id, version, country, payment_terms_days, base_currency, inactive_currencies)
    values ('01900000-0000-7000-8000-000000000020', 1, 'TR', 14, 'TRY', '[]');

create table letterhead (
    id uuid primary key,
    version bigint not null,
    logo text,
    template text
);
insert into letterhead (id, version) values ('01900000-0000-7000-8000-000000000021', 1);

-- A copy of the payment service's.
create table bank_account (
    id uuid primary key,
    version bigint not null,
    country text not null,
    currency text,
    bank_name text not null,
    account_holder text not null,
    iban text,
    account_number text,
    swift text,
    instructions text,
    qr_code text,
    archived boolean not null
);

create table tax_rule (
    id uuid primary key,
    version bigint not null,
    name text not null,
    country text not null,
    state text,
    rate numeric not null check (rate between 0 and 100),
    inclusive boolean not null,
    compound boolean not null,
    priority integer not null,
    valid_from date,
    valid_until date check (valid_until >= valid_from),
    active boolean not null
);

create table tax_exemption (
    id uuid primary key references customer deferrable initially deferred,
    version bigint not null,
    type text not null,
    tax_number text,
    valid_until date,
    verified boolean not null,
    verified_by text,
    verified_at timestamptz
);

create table exchange_rate (
    id uuid primary key,
    version bigint not null,
    currency text not null,
    base_currency text not null,
    date date not null,
    effective_from date not null,
    rate numeric not null check (rate > 0),
    source text not null,
    unique (date, currency, base_currency, source)
);
create index on exchange_rate (currency, base_currency, effective_from);

-- A code in any letter case. In Turkish the capital of i is İ and that of ı is I, so all four count as one letter.
create function code_key(text) returns text language sql immutable parallel safe
    return upper(translate(normalize($1), 'iıİçğöşü', 'IIIÇĞÖŞÜ'));

create table coupon (
    id uuid primary key,
    version bigint not null,
    code text not null,
    name text,
    percent_off numeric,
    currency text,
    amount_off numeric,
    minimum_amount numeric,
    valid_from date,
    valid_until date,
    max_uses integer,
    max_uses_per_customer integer,
    plan_ids jsonb not null,
    categories jsonb not null,
    duration text not null,
    duration_months integer,
    active boolean not null,
    uses integer not null,
    created_at timestamptz not null,
    check (num_nulls(percent_off, amount_off) = 1)
);
create unique index coupon_code on coupon (code_key(code));

create table coupon_use (
    id uuid primary key,
    version bigint not null,
    coupon_id uuid not null references coupon,
    customer_id uuid not null,
    subscription_id uuid,
    invoice_id uuid,
    since date,
    date date not null,
    replaced boolean not null,
    coupon jsonb not null
);
create index on coupon_use (coupon_id, customer_id);
create unique index one_coupon_per_subscription on coupon_use (subscription_id) where not replaced;

create table credit_note (
    id uuid primary key,
    customer_id uuid not null,
    number text not null unique,
    invoice_id uuid references invoice deferrable initially deferred,
    invoice_number text,
    subscription_id uuid,
    seller jsonb not null,
    buyer jsonb not null,
    issue_date date not null,
    reason text,
    currency text not null,
    lines jsonb not null,
    subtotal numeric not null,
    tax numeric not null,
    total numeric not null check (total > 0 and total = subtotal + tax),
    to_invoice numeric not null check (to_invoice >= 0),
    to_balance numeric not null check (to_balance >= 0),
    to_refund numeric not null check (to_refund >= 0),
    created_at timestamptz not null,
    check (total = to_invoice + to_balance + to_refund)
);
create index on credit_note (customer_id, id);
create index on credit_note (invoice_id);
create trigger permanent before update or delete or truncate on credit_note execute function refuse_change();

create table refund_reservation (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    payment_id uuid not null references allocation deferrable initially deferred,
    invoice_id uuid,
    credit_note_id uuid references credit_note deferrable initially deferred,
    status text not null check (status in ('reserved', 'paid', 'failed')),
    currency text not null,
    amount numeric not null check (amount > 0),
    from_invoice numeric not null check (from_invoice between 0 and amount),
    reason text
);
create index on refund_reservation (payment_id);

create table quote (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    number text not null unique,
    status text not null check (status in ('draft', 'sent', 'viewed', 'accepted', 'declined', 'expired', 'invoiced')),
    subject text not null,
    introduction text,
    seller jsonb not null,
    buyer jsonb not null,
    date date not null,
    valid_until date not null,
    currency text not null,
    entered_lines jsonb not null,
    lines jsonb not null,
    tax_exemption text,
    subtotal numeric not null,
    discount numeric not null,
    tax numeric not null,
    total numeric not null check (total >= 0),
    notes text,
    internal_notes text,
    sent_at timestamptz,
    viewed_at timestamptz,
    acceptance jsonb,
    decline_reason text,
    invoice_id uuid references invoice deferrable initially deferred,
    created_at timestamptz not null
);
create index on quote (customer_id, id);
create index on quote (valid_until) where status in ('sent', 'viewed');
