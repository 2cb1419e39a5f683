alter table parked_event add column kind text not null default 'unhandled';
