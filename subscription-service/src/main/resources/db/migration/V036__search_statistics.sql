-- How many rows a search finds is judged from the histogram, and only from one of this size.
alter table customer alter search set statistics 100;
alter table site alter search set statistics 100;
