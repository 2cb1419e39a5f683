-- Every service has these tables. The migrations of all modules share one ascending sequence of numbers.

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% on % is not allowed: this record is permanent', tg_op, tg_table_name;
end $$;

-- One row. A date makes the database a sandbox, and is its clock.
create table installation (
    only_row boolean primary key default true check (only_row),
    sandbox_date date
);

create table audit (
    id uuid primary key,
    at timestamptz not null,
    actor text not null,
    request_id text,
    action text not null,
    record_type text not null,
    record_id uuid not null,
    old_values json,
    new_values json not null
);
create index on audit (record_id);
create index on audit (actor, id) where actor <> 'system';
create trigger permanent before update or delete or truncate on audit execute function refuse_change();

create table outbox (
    seq bigint generated always as identity primary key,
    topic text not null,
    key text not null,
    type text not null,
    payload text not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000);

create table inbox (
    id uuid primary key,
    handled_at timestamptz not null default now()
);
create index on inbox using brin (handled_at);

create table parked_event (
    id uuid primary key,
    version bigint not null,
    service text not null,
    status text not null check (status in ('parked', 'replayed', 'discarded')),
    topic text not null,
    key text not null,
    type text not null,
    payload text not null,
    reason text not null,
    parked_at timestamptz not null
);
create index on parked_event (md5(payload));

create table idempotent_answer (
    id uuid primary key,
    fingerprint text not null,
    status integer not null,
    body text not null,
    created_at timestamptz not null
);
create index on idempotent_answer (created_at);
