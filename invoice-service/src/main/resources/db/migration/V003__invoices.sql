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

-- A row, not a sequence: a transaction that rolls back gives its numbers back.
create table number_series (
    prefix text primary key,
    last bigint not null
);

create table invoice (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    number text unique,
    status text not null check (status in
        ('draft', 'pending', 'partially_paid', 'overdue', 'paid', 'cancelled', 'refunded', 'collections', 'written_off')),
    kind text not null,
    subscription_id uuid,
    subscription_version bigint not null,
    period_id uuid,
    period jsonb,
    site jsonb,
    terms jsonb,
    quote_id uuid,
    late_invoice_id uuid,
    seller jsonb not null,
    buyer jsonb not null,
    issue_date date,
    due_date date,
    currency text not null,
    entered_lines jsonb,
    lines jsonb not null,
    coupon_code text,
    tax_exemption text,
    tax_factors jsonb,
    subtotal numeric not null,
    discount numeric not null,
    tax numeric not null,
    total numeric not null check (total >= 0),
    amount_paid numeric not null check (amount_paid >= 0),
    amount_credited numeric not null check (amount_credited between 0 and total),
    amount_waived numeric not null check (amount_credited - amount_waived between 0 and amount_paid),
    amount_written_off numeric not null check (amount_written_off >= 0),
    balance numeric not null check (balance >= 0),
    base_currency text,
    exchange_rate numeric check (exchange_rate > 0),
    exchange_rate_date date,
    paid_on date,
    reopened_on date,
    cancelled_on date,
    close_reason text,
    notes text,
    internal_notes text,
    fiscal_invoice boolean not null,
    collection text,
    payment_method_id uuid,
    dunning_policy text not null,
    grace_days integer,
    billing_run date,
    created_at timestamptz not null,
    check (case when status = 'draft' then number is null else num_nulls(number, issue_date, due_date) = 0 end),
    check (total = subtotal - discount + tax),
    check (balance = case when cancelled_on is null then total - amount_paid - amount_waived - amount_written_off else 0 end)
);
create unique index one_live_invoice_per_period on invoice (period_id) where status not in ('cancelled', 'refunded');
create unique index one_invoice_per_quote on invoice (quote_id) where quote_id is not null;
create index on invoice (customer_id, id);
create index on invoice (subscription_id);
create index not_yet_overdue on invoice (greatest(due_date, issue_date)) where status in ('pending', 'partially_paid');

-- What an issued invoice says never changes; only what has been paid of it does, and a rate that was missing.
create trigger permanent_content before update on invoice for each row
    when (old.status <> 'draft' and (new.status = 'draft'
        or (old.exchange_rate is not null and old.exchange_rate is distinct from new.exchange_rate) or
        (old.id, old.customer_id, old.number, old.kind, old.subscription_id, old.period_id, old.period, old.site,
            old.terms, old.seller, old.buyer, old.issue_date, old.due_date, old.currency, old.lines,
            old.coupon_code, old.tax_exemption, old.subtotal, old.discount, old.tax, old.total, old.notes)
        is distinct from
        (new.id, new.customer_id, new.number, new.kind, new.subscription_id, new.period_id, new.period, new.site,
            new.terms, new.seller, new.buyer, new.issue_date, new.due_date, new.currency, new.lines,
            new.coupon_code, new.tax_exemption, new.subtotal, new.discount, new.tax, new.total, new.notes)))
    execute function refuse_change();
create trigger permanent_row before delete on invoice for each row when (old.status <> 'draft')
    execute function refuse_change();
create trigger permanent before truncate on invoice execute function refuse_change();

-- Where a payment went. It has the payment's id, so a payment is allocated once.
create table allocation (
    id uuid primary key,
    customer_id uuid not null,
    invoice_id uuid references invoice deferrable initially deferred,
    currency text not null,
    to_invoice numeric not null check (to_invoice >= 0),
    to_balance numeric not null check (to_balance >= 0)
);
create index on allocation (invoice_id);
create trigger permanent before update or delete or truncate on allocation execute function refuse_change();

-- Each entry debits one account and credits another by the same amount, so the books cannot be out of balance.
create table ledger_entry (
    id uuid primary key,
    date date not null,
    reason text not null,
    cause_id uuid not null,
    customer_id uuid not null,
    invoice_id uuid,
    debit text not null,
    credit text not null check (credit <> debit),
    currency text not null,
    amount numeric not null check (amount > 0),
    unique (cause_id, reason, debit, credit)
);
create index on ledger_entry (customer_id);
create index customer_credit on ledger_entry (customer_id) where 'customer_credit' in (debit, credit);
create trigger permanent before update or delete or truncate on ledger_entry execute function refuse_change();
