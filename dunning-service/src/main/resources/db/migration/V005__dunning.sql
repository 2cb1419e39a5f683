create table billing_run (
    id uuid primary key,
    date date not null unique,
    billed integer not null,
    invoiced integer not null,
    charged integer not null,
    failed integer not null,
    errors integer not null,
    started_at timestamptz not null,
    finished_at timestamptz
);

create table dunning_policy (
    id uuid primary key,
    version bigint not null,
    code text not null unique,
    lead_days integer not null,
    trial_lead_days integer not null,
    prepaid boolean not null,
    card_attempts jsonb not null,
    reminders jsonb not null,
    late_fees jsonb not null,
    last_step text not null,
    last_step_after_days integer not null
);
insert into dunning_policy values
    ('01900000-0000-7000-8000-000000000001', 1, 'contract', 0, 0, false, '[0, 1, 3, 7]',
        '[{"day": 1, "template": "reminder"},
          {"day": 7, "template": "reminder"},
          {"day": 14, "template": "reminder_final"}]',
        '[]', 'pause', 30),
    ('01900000-0000-7000-8000-000000000002', 1, 'prepaid', 5, 3, true, '[0, 1]',
        '[{"day": -3, "template": "reminder_upcoming"},
          {"day": 0, "template": "reminder_upcoming"},
          {"day": 1, "template": "reminder_final"}]',
        '[]', 'suspend', 2),
    ('01900000-0000-7000-8000-000000000003', 1, 'standard', 7, 7, false, '[0, 1, 3, 7]',
        '[{"day": -7, "template": "reminder_upcoming"},
          {"day": -3, "template": "reminder_upcoming"},
          {"day": 0, "template": "reminder_upcoming"},
          {"day": 1, "template": "reminder"},
          {"day": 3, "template": "reminder"},
          {"day": 7, "template": "reminder"},
          {"day": 14, "template": "reminder_final"}]',
        '[]', 'suspend', 21);

-- How a subscription is collected, kept once that has changed.
create table payer (
    id uuid primary key,
    version bigint not null,
    collection text not null,
    payment_method_id uuid
);

-- One for each invoice that was issued unpaid, under the invoice's id.
create table dunning_case (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    subscription_id uuid,
    invoice_number text not null,
    invoice_version bigint not null,
    kind text not null,
    total numeric not null,
    status text not null,
    policy text not null references dunning_policy (code),
    grace_days integer,
    currency text not null,
    balance numeric not null,
    due_date date not null,
    counts_from date not null,
    subscription_version bigint not null,
    collection text,
    payment_method_id uuid,
    new_card_id uuid,
    card_blocked boolean not null,
    retry_now boolean not null,
    attempts integer not null,
    attempted_through date,
    reminded_through date,
    fined_through date,
    held_until date,
    history jsonb not null,
    fees jsonb not null,
    amount_at_risk numeric,
    closed_on date,
    past_due_on date,
    last_step_on date,
    next_action_on date,
    opened_at timestamptz not null,
    check (status = 'open' or next_action_on is null)
);
create index on dunning_case (next_action_on, id) where next_action_on is not null;
create index on dunning_case (customer_id);
