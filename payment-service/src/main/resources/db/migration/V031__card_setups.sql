create table card_setup (
    id uuid primary key,
    version bigint not null,
    customer_id uuid not null,
    provider text not null,
    status text not null,
    return_url text,
    url text not null,
    provider_page_id text not null,
    expires_at timestamptz not null,
    check_at timestamptz,
    created_at timestamptz not null
);
create index on card_setup (customer_id);
create index on card_setup (check_at) where check_at is not null;

-- The sandbox provider's own record of the cards entered on its page.
create table sandbox_card (
    reference uuid primary key,
    token text not null
);
