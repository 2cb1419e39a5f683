-- Checked at the commit, where a batch's checks share one plan.
alter table dunning_case alter constraint dunning_case_policy_fkey deferrable initially deferred;
