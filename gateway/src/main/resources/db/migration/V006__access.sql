create table user_account (
    id uuid primary key,
    version bigint not null,
    email text not null constraint user_email unique,
    name text,
    role text not null,
    customer_id uuid,
    active boolean not null,
    password_hash text not null,
    token_generation integer not null,
    created_at timestamptz not null,
    check ((role = 'customer') = (customer_id is not null))
);

create table api_key (
    id uuid primary key,
    version bigint not null,
    name text not null,
    role text not null,
    prefix text not null,
    key_hash text not null unique,
    requests_per_second integer,
    expires_at timestamptz,
    revoked_at timestamptz,
    created_at timestamptz not null
);

create table sign_in_attempt (
    subject text primary key,
    attempts integer not null,
    since timestamptz not null
);
create index on sign_in_attempt (since);
