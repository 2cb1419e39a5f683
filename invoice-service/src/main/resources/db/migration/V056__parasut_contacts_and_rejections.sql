-- A customer's contact. Its id means something only in the company that it was made in.
create table parasut_contact (
    id uuid primary key,
    company_id bigint not null,
    contact_id text not null
);

-- A commercial e-Fatura that its buyer may still reject.
create table parasut_watch (
    id uuid primary key references fiscal_request,
    rejectable_until date not null,
    due_on date not null,
    retry_at timestamptz
);
create index on parasut_watch (due_on);

alter table parasut_account add column round_down boolean not null default false;

alter table fiscal_request add column total_difference numeric, add column vat_difference numeric;
