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
    number text not null unique,
    status text not null check (status in
        ('draft', 'pending', 'partially_paid', 'overdue', 'paid', 'cancelled', 'refunded', 'collections', 'written_off')),
    kind text not null,
    subscription_id uuid,
    subscription_version bigint not null,
    period_id uuid,
    period jsonb,
    site jsonb,
    buyer jsonb not null,
    issue_date date not null,
    due_date date not null,
    currency text not null,
    lines jsonb not null,
    subtotal numeric not null,
    discount numeric not null,
    tax numeric not null,
    total numeric not null check (total >= 0),
    amount_paid numeric not null check (amount_paid >= 0),
    amount_credited numeric not null check (amount_credited between 0 and total),
    amount_written_off numeric not null check (amount_written_off >= 0),
    balance numeric not null check (balance >= 0),
    paid_on date,
    close_reason text,
    fiscal_invoice boolean not null,
    collection text,
    payment_method_id uuid,
    dunning_policy text not null,
    grace_days integer,
    billing_run date,
    created_at timestamptz not null,
    check (total = subtotal - discount + tax),
    check (balance = case when status = 'cancelled' then 0 else total - amount_paid - amount_written_off end)
);
create unique index one_live_invoice_per_period on invoice (period_id) where status <> 'cancelled';
create index on invoice (customer_id, id);
create index on invoice (subscription_id);
create index not_yet_overdue on invoice (greatest(due_date, issue_date)) where status in ('pending', 'partially_paid');

-- What an issued invoice says never changes; only what has been paid of it does.
create trigger permanent_content before update on invoice for each row
    when (old.status <> 'draft' and (new.status = 'draft' or
        (old.id, old.customer_id, old.number, old.kind, old.subscription_id, old.period_id, old.period, old.site,
            old.buyer, old.issue_date, old.due_date, old.currency, old.lines, old.subtotal, old.discount, old.tax, old.total)
        is distinct from
        (new.id, new.customer_id, new.number, new.kind, new.subscription_id, new.period_id, new.period, new.site,
            new.buyer, new.issue_date, new.due_date, new.currency, new.lines, new.subtotal, new.discount, new.tax, new.total)))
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
create index customer_credit on ledger_entry (customer_id) where 'customer_credit' in (debit, credit);
create trigger permanent before update or delete or truncate on ledger_entry execute function refuse_change();

create table credit_note (
    id uuid primary key,
    customer_id uuid not null,
    number text not null unique,
    subscription_id uuid,
    buyer jsonb not null,
    issue_date date not null,
    reason text not null,
    currency text not null,
    lines jsonb not null,
    subtotal numeric not null,
    tax numeric not null,
    total numeric not null check (total > 0 and total = subtotal + tax),
    created_at timestamptz not null
);
create index on credit_note (customer_id, id);
create trigger permanent before update or delete or truncate on credit_note execute function refuse_change();
