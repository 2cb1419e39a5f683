-- A trigger before an update locks the row a second time, and a payment names none of these columns.
drop trigger permanent_content on invoice;
create trigger permanent_content
    after update of id, customer_id, number, kind, subscription_id, period_id, period, site, terms, seller, buyer, issue_date,
        due_date, currency, lines, coupon_code, tax_exemption, subtotal, discount, tax, total, notes
    on invoice for each row
    when (old.status <> 'draft' and (not is_same_buyer(old.buyer, new.buyer)
        or (old.id, old.customer_id, old.number, old.kind, old.subscription_id, old.period_id, old.period, old.site, old.terms,
            old.seller, old.issue_date, old.due_date, old.currency, old.lines::text, old.coupon_code, old.tax_exemption,
            old.subtotal, old.discount, old.tax, old.total, old.notes)
        is distinct from
           (new.id, new.customer_id, new.number, new.kind, new.subscription_id, new.period_id, new.period, new.site, new.terms,
            new.seller, new.issue_date, new.due_date, new.currency, new.lines::text, new.coupon_code, new.tax_exemption,
            new.subtotal, new.discount, new.tax, new.total, new.notes)))
    execute function refuse_change();
create trigger no_way_back after update on invoice for each row
    when (old.status <> 'draft' and (new.status = 'draft'
        or (old.exchange_rate is not null and old.exchange_rate is distinct from new.exchange_rate)
        or (old.fiscal_document is not null and new.fiscal_document is null)))
    execute function refuse_change();
