alter table outbox
    add column traceparent text,
    add column created_at timestamptz not null default now();
