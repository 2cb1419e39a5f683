-- The row that each site belongs to, while an import runs, so that a row of a later batch cannot mean the same site.
create table import_site (
    import_id uuid references import on delete cascade,
    applying boolean,
    site_id uuid,
    sheet_row integer not null,
    made boolean not null,
    primary key (import_id, applying, site_id)
);
