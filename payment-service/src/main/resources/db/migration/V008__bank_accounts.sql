-- The business's own accounts, shown to customers who pay by transfer.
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
    archived boolean not null,
    check (iban is not null or account_number is not null)
);
