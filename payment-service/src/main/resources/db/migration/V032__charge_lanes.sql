create index on charge_request (provider, id);
