-- So that counting the unpaid periods of earlier months need not visit every bill of a billing day.
alter table bill add period_start date;
update bill set period_start = (request -> 'period' ->> 'start')::date;
drop index open_bills;
create index open_bills on bill (subscription_id, period_start) where status in ('pending', 'failed');
