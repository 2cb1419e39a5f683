// Generated from the gateway's OpenAPI document by `npm run api`. Do not edit.
export interface components {
    schemas: {
        Acceptance: {
            at: components["schemas"]["Instant"];
            by: string;
            signature: string;
        };
        /** @enum {string} */
        Access: "none" | "read_only" | "limited" | "full";
        /** @enum {string} */
        Account: "cash" | "bank" | "provider_clearing" | "other_funds" | "receivables" | "customer_credit" | "refunds_payable" | "vat_payable" | "revenue" | "provider_fees" | "bad_debt";
        AccountTotal: {
            balance: components["schemas"]["Money"];
            code: components["schemas"]["Account"];
            credit: components["schemas"]["Money"];
            debit: components["schemas"]["Money"];
            name: string;
        };
        AddOn: {
            billed: boolean;
            description: string;
            effective_from: components["schemas"]["LocalDate"];
            effective_to: components["schemas"]["LocalDate"] | null;
            id: components["schemas"]["UUID"];
            limit: string | null;
            limit_increase: number;
            quantity: components["schemas"]["Decimal"];
            status: components["schemas"]["AddOnStatus"];
            unit_price: components["schemas"]["Money"];
        };
        AddOnEnd: {
            effective_to?: components["schemas"]["LocalDate"] | null;
        };
        AddOnInput: {
            description: string;
            effective_from?: components["schemas"]["LocalDate"] | null;
            invoice_now?: boolean;
            limit?: string | null;
            limit_per_unit?: number | null;
            quantity?: number | null;
            unit_price?: components["schemas"]["Decimal"] | null;
        };
        /** @enum {string} */
        AddOnStatus: "scheduled" | "active" | "ended";
        AddOnView: {
            amount: components["schemas"]["Money"];
            billed: boolean;
            charge?: components["schemas"]["Money"];
            charge_discount?: components["schemas"]["Money"];
            charge_total?: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            description: string;
            effective_from: components["schemas"]["LocalDate"];
            effective_to: components["schemas"]["LocalDate"] | null;
            id: components["schemas"]["UUID"];
            limit: string | null;
            limit_increase: number;
            quantity: components["schemas"]["Decimal"];
            status: components["schemas"]["AddOnStatus"];
            subscription_id: components["schemas"]["UUID"];
            unit_price: components["schemas"]["Money"];
        };
        Ages: {
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"] | null;
            customer_name: string | null;
            not_due: components["schemas"]["Money"];
            over_90: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
            up_to_30: components["schemas"]["Money"];
            up_to_60: components["schemas"]["Money"];
            up_to_90: components["schemas"]["Money"];
        };
        /** @enum {string} */
        Alignment: "calendar" | "anniversary";
        ApiKey: {
            created_at: components["schemas"]["Instant"];
            expires_at: components["schemas"]["Instant"] | null;
            id: components["schemas"]["UUID"];
            key?: string;
            name: string;
            prefix: string;
            requests_per_second: number | null;
            revoked_at: components["schemas"]["Instant"] | null;
            role: components["schemas"]["Role"];
        };
        Approval: {
            effective_date?: components["schemas"]["LocalDate"] | null;
            limit?: string | null;
            mode?: components["schemas"]["PlanChangeMode"] | null;
            reason?: string | null;
            unit_price?: components["schemas"]["Decimal"] | null;
        };
        AuditEntry: {
            action: string;
            actor: string;
            at: components["schemas"]["Instant"];
            id: components["schemas"]["UUID"];
            new_values: Record<string, unknown>;
            old_values: Record<string, unknown> | null;
            record_id: components["schemas"]["UUID"];
            record_type: string;
            request_id: string | null;
        };
        BacklogView: {
            parked: number;
            pending: number;
        };
        BalanceInput: {
            amount?: components["schemas"]["Decimal"] | null;
        };
        BankAccount: {
            account_holder: string;
            account_number: string | null;
            archived: boolean;
            bank_name: string;
            country: string;
            currency: components["schemas"]["Currency"] | null;
            iban: string | null;
            id: components["schemas"]["UUID"];
            instructions: string | null;
            qr_code: string | null;
            swift: string | null;
            version: number;
        };
        BankAccountInput: {
            account_holder: string;
            account_number?: string | null;
            archived?: boolean;
            bank_name: string;
            country: string;
            currency?: components["schemas"]["Currency"] | null;
            iban?: string | null;
            instructions?: string | null;
            qr_code?: string | null;
            swift?: string | null;
        };
        BankAccountInputPatch: {
            account_holder?: string;
            account_number?: string | null;
            archived?: boolean;
            bank_name?: string;
            country?: string;
            currency?: components["schemas"]["Currency"] | null;
            iban?: string | null;
            instructions?: string | null;
            qr_code?: string | null;
            swift?: string | null;
        };
        /** @enum {string} */
        BankClue: "recorded_payment" | "invoice_number" | "account_number" | "iban" | "tax_number" | "name" | "amount" | "earlier_line" | "staff";
        BankConfirmation: {
            balances?: components["schemas"]["BankConfirmationBalance"][] | null;
            customer_id?: components["schemas"]["UUID"] | null;
            invoices?: components["schemas"]["BankConfirmationInvoice"][] | null;
            payment_ids?: string[] | null;
        };
        BankConfirmationBalance: {
            amount: components["schemas"]["Decimal"];
            customer_id: components["schemas"]["UUID"];
        };
        BankConfirmationInvoice: {
            amount?: components["schemas"]["Decimal"] | null;
            invoice_id: components["schemas"]["UUID"];
        };
        /** @enum {string} */
        BankDoubt: "weak_evidence" | "other_customer" | "mistyped_number" | "several_customers" | "nothing_owed" | "other_currency" | "other_amount" | "other_site" | "other_month" | "several_invoices" | "payment_under_way" | "older_than_invoice" | "other_invoice" | "other_day" | "other_method" | "ticked" | "earlier_line" | "taken_back" | "returned_money" | "future_date";
        BankEvidence: {
            clue: components["schemas"]["BankClue"];
            text: string;
        };
        BankLine: {
            amount: components["schemas"]["Money"];
            balance: components["schemas"]["Money"] | null;
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"] | null;
            date: components["schemas"]["LocalDate"];
            fingerprint: string;
            iban_side_unknown: boolean;
            id: components["schemas"]["UUID"];
            match: components["schemas"]["BankMatch"] | null;
            own_iban: string | null;
            payer_iban: string | null;
            payer_name: string | null;
            reference: string | null;
            statement_id: components["schemas"]["UUID"];
            status: components["schemas"]["BankLineStatus"];
            taken_back_on: components["schemas"]["LocalDate"] | null;
            text: string;
            value_date: components["schemas"]["LocalDate"] | null;
            version: number;
        };
        /** @enum {string} */
        BankLineStatus: "unmatched" | "suggested" | "recorded" | "linked" | "payout" | "ignored" | "outgoing" | "reversal";
        BankMapping: {
            columns: {
                [key: string]: string;
            };
            header: string[] | null;
            id: components["schemas"]["UUID"];
            name: string;
        };
        BankMappingInput: {
            columns: {
                [key: string]: string;
            };
            header?: string[] | null;
            name: string;
        };
        BankMatch: {
            balances: components["schemas"]["BankMatchBalance"][];
            certain: boolean;
            clues: components["schemas"]["BankClue"][];
            customer_id: components["schemas"]["UUID"];
            customer_name: string;
            doubts: components["schemas"]["BankDoubt"][];
            evidence: components["schemas"]["BankEvidence"][];
            invoices: components["schemas"]["BankMatchInvoice"][];
            payment_ids: string[];
            reason: string;
        };
        BankMatchBalance: {
            amount: components["schemas"]["Money"];
            customer_id: components["schemas"]["UUID"];
        };
        BankMatchInvoice: {
            amount: components["schemas"]["Money"];
            customer_id: components["schemas"]["UUID"] | null;
            invoice_id: components["schemas"]["UUID"];
            number: string;
        };
        BankStatement: {
            actor: string;
            created_at: components["schemas"]["Instant"];
            duplicate_count: number;
            format: components["schemas"]["BankStatementFormat"];
            id: components["schemas"]["UUID"];
            line_count: number;
            lines?: components["schemas"]["BankLine"][];
            skipped_row_count: number;
            skipped_rows?: components["schemas"]["SheetRemark"][];
            warnings: string[];
        };
        /** @enum {string} */
        BankStatementFormat: "csv" | "xlsx" | "xls" | "html" | "mt940" | "mt942" | "camt052" | "camt053" | "camt054";
        BankUndoing: {
            reason?: string | null;
        };
        BilledDays: {
            charge: number;
            first_day: number;
            invoice_id: components["schemas"]["UUID"] | null;
            last_day: number;
            of_days: number;
            vat_rate: components["schemas"]["Decimal"] | null;
        };
        BilledTerms: {
            cycle: string;
            plan_code: string | null;
            plan_id: components["schemas"]["UUID"] | null;
            plan_name: string | null;
        };
        BillingRun: {
            billed: number;
            charged: number;
            date: components["schemas"]["LocalDate"];
            errors: number;
            failed: number;
            finished_at: components["schemas"]["Instant"] | null;
            id: components["schemas"]["UUID"];
            invoiced: number;
            started_at: components["schemas"]["Instant"];
            readonly status: components["schemas"]["BillingRunStatus"];
        };
        /** @enum {string} */
        BillingRunStatus: "running" | "completed";
        BillLine: {
            amount: components["schemas"]["Money"];
            category: string | null;
            description: string;
            free_days?: components["schemas"]["FreeDays"];
            gives_back?: components["schemas"]["BilledDays"];
            period: components["schemas"]["Period"] | null;
            quantity: components["schemas"]["Decimal"];
            unit_price: components["schemas"]["Money"];
        };
        BlockedCards: {
            blocked_reason: string;
            cards: number;
            provider: components["schemas"]["ProviderName"];
        };
        BulkPriceChange: {
            actor: string;
            completed: boolean;
            created_at: components["schemas"]["Instant"];
            done_through: components["schemas"]["UUID"] | null;
            effective_from: components["schemas"]["LocalDate"];
            filter: components["schemas"]["SubscriptionFilter"];
            id: components["schemas"]["UUID"];
            percent: components["schemas"]["Decimal"];
            reason: string;
            subscriptions: number;
            version: number;
        };
        BulkPriceInput: {
            effective_from?: components["schemas"]["LocalDate"] | null;
            filter?: components["schemas"]["SubscriptionFilter"] | null;
            percent: components["schemas"]["Decimal"];
            reason?: string | null;
        };
        Cancellation: {
            at_period_end?: boolean;
            credit_unused?: boolean;
            reason?: string | null;
            write_off_unpaid?: boolean;
        };
        Capture: {
            amount?: components["schemas"]["Decimal"] | null;
        };
        CardSetup: {
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            expires_at: components["schemas"]["Instant"];
            id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"];
            return_url: string | null;
            status: components["schemas"]["CardSetupStatus"];
            url: string;
        };
        /** @enum {string} */
        CardSetupStatus: "open" | "saved" | "expired";
        ChangeRequest: {
            action: components["schemas"]["SelfServiceAction"];
            at_period_end: boolean;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            cycle: components["schemas"]["Cycle"] | null;
            days: number | null;
            decided_at: components["schemas"]["Instant"] | null;
            decision_reason: string | null;
            description: string | null;
            id: components["schemas"]["UUID"];
            plan_id: components["schemas"]["UUID"] | null;
            quantity: number | null;
            reason: string | null;
            resume_date: components["schemas"]["LocalDate"] | null;
            status: components["schemas"]["ChangeRequestStatus"];
            subscription_id: components["schemas"]["UUID"];
            version: number;
        };
        /** @enum {string} */
        ChangeRequestStatus: "pending" | "approved" | "rejected" | "withdrawn";
        Checkout: {
            amount: components["schemas"]["Money"];
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            expires_at: components["schemas"]["Instant"];
            failure_code: string | null;
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"];
            payment_id: components["schemas"]["UUID"] | null;
            provider: components["schemas"]["ProviderName"];
            return_url: string | null;
            save_card: boolean;
            status: components["schemas"]["CheckoutStatus"];
            subscription_id: components["schemas"]["UUID"] | null;
            url: string | null;
        };
        /** @enum {string} */
        CheckoutStatus: "open" | "in_review" | "paid" | "failed" | "cancelled" | "expired";
        CloseInput: {
            reason?: string | null;
        };
        /** @enum {string} */
        CollectionMethod: "card" | "bank_transfer" | "cash" | "crypto" | "other";
        Company: {
            address: string | null;
            base_currency: components["schemas"]["Currency"];
            city: string | null;
            country: string;
            district: string | null;
            email: string | null;
            footer: string | null;
            id: components["schemas"]["UUID"];
            inactive_currencies: components["schemas"]["Currency"][];
            name: string | null;
            payment_instructions: string | null;
            payment_terms_days: number;
            phone: string | null;
            rate_source: components["schemas"]["RateSource"] | null;
            state: string | null;
            tax_number: string | null;
            tax_office: string | null;
            version: number;
        };
        CompanyInput: {
            address?: string | null;
            base_currency: components["schemas"]["Currency"];
            city?: string | null;
            country: string;
            district?: string | null;
            email?: string | null;
            footer?: string | null;
            name?: string | null;
            payment_instructions?: string | null;
            payment_terms_days: number;
            phone?: string | null;
            rate_source?: components["schemas"]["RateSource"] | null;
            state?: string | null;
            tax_number?: string | null;
            tax_office?: string | null;
        };
        CompanyInputPatch: {
            address?: string | null;
            base_currency?: components["schemas"]["Currency"];
            city?: string | null;
            country?: string;
            district?: string | null;
            email?: string | null;
            footer?: string | null;
            name?: string | null;
            payment_instructions?: string | null;
            payment_terms_days?: number;
            phone?: string | null;
            rate_source?: components["schemas"]["RateSource"] | null;
            state?: string | null;
            tax_number?: string | null;
            tax_office?: string | null;
        };
        ComplianceSummary: {
            due_soon: number;
            due_soon_from_issue: number;
            failed_requests: number;
            overdue: number;
            overdue_from_issue: number;
        };
        Conversion: {
            issue?: boolean;
        };
        Coupon: {
            active: boolean;
            amount_off: components["schemas"]["Money"] | null;
            categories: string[];
            code: string;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"] | null;
            duration: components["schemas"]["CouponDuration"];
            duration_months: number | null;
            id: components["schemas"]["UUID"];
            max_uses: number | null;
            max_uses_per_customer: number | null;
            minimum_amount: components["schemas"]["Money"] | null;
            name: string | null;
            percent_off: components["schemas"]["Decimal"] | null;
            plan_ids: string[];
            uses: number;
            valid_from: components["schemas"]["LocalDate"] | null;
            valid_until: components["schemas"]["LocalDate"] | null;
            version: number;
        };
        CouponCheck: {
            amount: components["schemas"]["Decimal"];
            category?: string | null;
            code: string;
            currency?: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"];
            plan_id?: components["schemas"]["UUID"] | null;
        };
        CouponCode: {
            coupon_code: string;
        };
        /** @enum {string} */
        CouponDuration: "once" | "months" | "forever";
        CouponInput: {
            active?: boolean | null;
            amount_off?: components["schemas"]["Decimal"] | null;
            categories?: string[] | null;
            code: string;
            currency?: components["schemas"]["Currency"] | null;
            duration?: components["schemas"]["CouponDuration"] | null;
            duration_months?: number | null;
            max_uses?: number | null;
            max_uses_per_customer?: number | null;
            minimum_amount?: components["schemas"]["Decimal"] | null;
            name?: string | null;
            percent_off?: components["schemas"]["Decimal"] | null;
            plan_ids?: string[] | null;
            valid_from?: components["schemas"]["LocalDate"] | null;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        CouponInputPatch: {
            active?: boolean | null;
            amount_off?: components["schemas"]["Decimal"] | null;
            categories?: string[] | null;
            code?: string;
            currency?: components["schemas"]["Currency"] | null;
            duration?: components["schemas"]["CouponDuration"] | null;
            duration_months?: number | null;
            max_uses?: number | null;
            max_uses_per_customer?: number | null;
            minimum_amount?: components["schemas"]["Decimal"] | null;
            name?: string | null;
            percent_off?: components["schemas"]["Decimal"] | null;
            plan_ids?: string[] | null;
            valid_from?: components["schemas"]["LocalDate"] | null;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        CouponUse: {
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            replaced: boolean;
            returned: boolean;
            subscription_id: components["schemas"]["UUID"] | null;
        };
        CouponWorth: {
            code: string;
            currency: components["schemas"]["Currency"];
            discount: components["schemas"]["Money"];
            duration: components["schemas"]["CouponDuration"];
            duration_months: number | null;
        };
        CreditAdjustment: {
            quantity: number;
            reason: string;
        };
        CreditMovement: {
            balance_after: number;
            cause_id: components["schemas"]["UUID"] | null;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            description: string | null;
            id: components["schemas"]["UUID"];
            quantity: number;
            reason: components["schemas"]["CreditReason"];
        };
        CreditNote: {
            buyer: components["schemas"]["Party"];
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            invoice_number: string | null;
            issue_date: components["schemas"]["LocalDate"];
            lines: components["schemas"]["DocumentLine"][];
            number: string;
            reason: string | null;
            seller: components["schemas"]["Party"];
            subscription_id: components["schemas"]["UUID"] | null;
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            to_balance: components["schemas"]["Money"];
            to_invoice: components["schemas"]["Money"];
            to_refund: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
            unused_days: boolean;
        };
        CreditNoteInput: {
            amount?: components["schemas"]["Decimal"] | null;
            lines?: components["schemas"]["LineCredit"][] | null;
            reason?: string | null;
            refund?: boolean;
        };
        CreditOrder: {
            credit_pack_id: components["schemas"]["UUID"];
            payment_method_id?: components["schemas"]["UUID"] | null;
        };
        CreditOrderPreview: {
            currency: components["schemas"]["Currency"];
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        CreditOrderView: {
            credit_pack_id: components["schemas"]["UUID"];
            credits: number;
            invoice_id: components["schemas"]["UUID"];
        };
        CreditPack: {
            archived: boolean;
            country: string | null;
            created_at: components["schemas"]["Instant"];
            credits: number;
            currency: components["schemas"]["Currency"];
            id: components["schemas"]["UUID"];
            name: string;
            price: components["schemas"]["Money"];
            version: number;
        };
        CreditPackInput: {
            archived?: boolean;
            country?: string | null;
            credits: number;
            currency?: components["schemas"]["Currency"] | null;
            name: string;
            price: components["schemas"]["Decimal"];
        };
        CreditPackInputPatch: {
            archived?: boolean;
            country?: string | null;
            credits?: number;
            currency?: components["schemas"]["Currency"] | null;
            name?: string;
            price?: components["schemas"]["Decimal"];
        };
        /** @enum {string} */
        CreditReason: "purchase" | "refund" | "usage" | "usage_returned" | "adjustment";
        CreditSource: {
            first_day: number;
            invoice_id: components["schemas"]["UUID"];
            invoice_number: string;
            last_day: number;
            line: number;
            of_days: number;
        };
        Currency: string;
        CurrencyEdit: {
            active: boolean;
        };
        CurrencyEditPatch: {
            active?: boolean;
        };
        CurrencyView: {
            active: boolean;
            base: boolean;
            code: components["schemas"]["Currency"];
            decimals: number;
            name: string;
        };
        Customer: {
            address: string | null;
            city: string | null;
            country: string;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            deleted_at?: components["schemas"]["Instant"];
            district: string | null;
            email: string | null;
            erased_at: components["schemas"]["Instant"] | null;
            external_id: string | null;
            id: components["schemas"]["UUID"];
            locale: string;
            name: string;
            phone: string | null;
            state: string | null;
            tax_number: string | null;
            tax_office: string | null;
            version: number;
        };
        CustomerBalance: {
            currencies: {
                [key: string]: components["schemas"]["Money"];
            };
            customer_id: components["schemas"]["UUID"];
        };
        CustomerDifference: {
            abone: components["schemas"]["DualRunFigures"];
            customer: string;
            customer_id: components["schemas"]["UUID"] | null;
            difference: components["schemas"]["DualRunFigures"];
            sheet: components["schemas"]["DualRunFigures"];
        };
        CustomerInput: {
            address?: string | null;
            city?: string | null;
            country?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            district?: string | null;
            email?: string | null;
            external_id?: string | null;
            locale?: string | null;
            name: string;
            phone?: string | null;
            state?: string | null;
            tax_number?: string | null;
            tax_office?: string | null;
        };
        CustomerInputPatch: {
            address?: string | null;
            city?: string | null;
            country?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            district?: string | null;
            email?: string | null;
            external_id?: string | null;
            locale?: string | null;
            name?: string;
            phone?: string | null;
            state?: string | null;
            tax_number?: string | null;
            tax_office?: string | null;
        };
        CustomerStatement: {
            closing_balance: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            lines: components["schemas"]["StatementLine"][];
            opening_balance: components["schemas"]["Money"];
        };
        /** @enum {string} */
        Cycle: "monthly" | "quarterly" | "semi_annual" | "annual" | "biennial" | "triennial" | "30_days";
        /** @enum {string} */
        DateOrder: "day_first" | "month_first";
        Decimal: string;
        /** @enum {string} */
        DecimalMark: "comma" | "point";
        /** @enum {string} */
        Decline: "soft" | "hard" | "needs_customer";
        Discrepancy: {
            amount: components["schemas"]["Money"] | null;
            currency: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"] | null;
            detail: string;
            kind: components["schemas"]["DiscrepancyKind"];
            record_id: components["schemas"]["UUID"];
        };
        /** @enum {string} */
        DiscrepancyKind: "period_invoice" | "invoice_status" | "payment_allocation" | "payment_entries" | "refund" | "take_back" | "payout" | "number_gap" | "ledger_balance" | "receivables" | "dunning_case" | "line_overcredited" | "unfunded_balance" | "second_credit_note" | "lost_credit" | "missed_discount" | "fee_without_debt" | "coupon_without_invoice";
        Dispute: {
            amount: components["schemas"]["Money"];
            amount_lost: components["schemas"]["Money"] | null;
            closed_on: components["schemas"]["LocalDate"] | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            deadline: components["schemas"]["LocalDate"] | null;
            evidence: string | null;
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            payment_id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"] | null;
            provider_dispute_id: string | null;
            reason: string;
            status: components["schemas"]["DisputeStatus"];
            version: number;
        };
        DisputeEdit: {
            deadline?: components["schemas"]["LocalDate"] | null;
            evidence?: string | null;
        };
        DisputeOutcome: {
            outcome: components["schemas"]["DisputeStatus"];
        };
        /** @enum {string} */
        DisputeStatus: "open" | "won" | "lost" | "refunded" | "withdrawn";
        DocumentLine: {
            amount: components["schemas"]["Money"];
            category: string | null;
            description: string;
            discount: components["schemas"]["Money"];
            free_days?: components["schemas"]["Money"];
            number: number;
            period: components["schemas"]["Period"] | null;
            quantity: components["schemas"]["Decimal"];
            source?: components["schemas"]["CreditSource"];
            readonly tax: components["schemas"]["Money"];
            readonly tax_rate: components["schemas"]["Decimal"];
            taxes: components["schemas"]["TaxAmount"][];
            readonly total: components["schemas"]["Money"];
            unit_price: components["schemas"]["Money"];
        };
        DraftInput: {
            collection?: components["schemas"]["CollectionMethod"] | null;
            coupon_code?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"];
            due_date?: components["schemas"]["LocalDate"] | null;
            fiscal_invoice?: boolean;
            internal_notes?: string | null;
            lines?: components["schemas"]["LineInput"][] | null;
            notes?: string | null;
        };
        DraftInputPatch: {
            collection?: components["schemas"]["CollectionMethod"] | null;
            coupon_code?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id?: components["schemas"]["UUID"];
            due_date?: components["schemas"]["LocalDate"] | null;
            fiscal_invoice?: boolean;
            internal_notes?: string | null;
            lines?: components["schemas"]["LineInput"][] | null;
            notes?: string | null;
        };
        DryRun: {
            bills: components["schemas"]["ForeseenBill"][];
            date: components["schemas"]["LocalDate"];
            dry_run: boolean;
            invoiced: number;
            next_cursor: components["schemas"]["UUID"] | null;
            totals: components["schemas"]["DryRunTotal"][];
        };
        DryRunTotal: {
            currency: components["schemas"]["Currency"];
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        DualRunComparison: {
            abone: components["schemas"]["DualRunFigures"];
            currency: components["schemas"]["Currency"];
            customer_count: number;
            customers: components["schemas"]["CustomerDifference"][];
            difference: components["schemas"]["DualRunFigures"];
            matches: boolean;
            matching_days: number;
            sheet: components["schemas"]["DualRunFigures"];
        };
        DualRunFigures: {
            mrr_gross: components["schemas"]["Money"];
            paid_count: number;
            pending_count: number;
        };
        DunningCase: {
            attempts: number;
            awaiting_release: boolean;
            balance: components["schemas"]["Money"];
            card_blocked: boolean;
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            due_date: components["schemas"]["LocalDate"];
            fees: components["schemas"]["LateFee"][];
            held_until: components["schemas"]["LocalDate"] | null;
            history: components["schemas"]["DunningDeed"][];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"];
            invoice_number: string;
            last_step_on: components["schemas"]["LocalDate"] | null;
            next: components["schemas"]["DunningDeed"][];
            next_action_on: components["schemas"]["LocalDate"] | null;
            past_due_on: components["schemas"]["LocalDate"] | null;
            policy: string;
            status: components["schemas"]["DunningCaseStatus"];
            subscription_id: components["schemas"]["UUID"] | null;
        };
        /** @enum {string} */
        DunningCaseStatus: "open" | "paid" | "dropped";
        DunningDeed: {
            date: components["schemas"]["LocalDate"];
            detail: string | null;
            kind: components["schemas"]["DunningDeedKind"];
        };
        /** @enum {string} */
        DunningDeedKind: "card_attempt" | "past_due" | "reminder" | "late_fee" | "last_step" | "held" | "fee_waived";
        DunningPolicy: {
            card_attempts: number[];
            code: string;
            id: components["schemas"]["UUID"];
            last_step: components["schemas"]["LastStep"];
            last_step_after_days: number;
            late_fees: components["schemas"]["LateFeeRule"][];
            lead_days: number;
            prepaid: boolean;
            reminders: components["schemas"]["Reminder"][];
            trial_lead_days: number;
            version: number;
        };
        DunningPolicyInput: {
            card_attempts?: number[] | null;
            code: string;
            last_step: components["schemas"]["LastStep"];
            last_step_after_days: number;
            late_fees?: components["schemas"]["LateFeeRule"][] | null;
            lead_days?: number;
            prepaid?: boolean;
            reminders?: components["schemas"]["Reminder"][] | null;
            trial_lead_days?: number;
        };
        DunningPolicyInputPatch: {
            card_attempts?: number[] | null;
            code?: string;
            last_step?: components["schemas"]["LastStep"];
            last_step_after_days?: number;
            late_fees?: components["schemas"]["LateFeeRule"][] | null;
            lead_days?: number;
            prepaid?: boolean;
            reminders?: components["schemas"]["Reminder"][] | null;
            trial_lead_days?: number;
        };
        Edit: {
            add_on: components["schemas"]["SelfServiceWay"];
            cancel: components["schemas"]["SelfServiceWay"];
            extension: components["schemas"]["SelfServiceWay"];
            pause: components["schemas"]["SelfServiceWay"];
            plan_change: components["schemas"]["SelfServiceWay"];
            resume: components["schemas"]["SelfServiceWay"];
        };
        EditPatch: {
            add_on?: components["schemas"]["SelfServiceWay"];
            cancel?: components["schemas"]["SelfServiceWay"];
            extension?: components["schemas"]["SelfServiceWay"];
            pause?: components["schemas"]["SelfServiceWay"];
            plan_change?: components["schemas"]["SelfServiceWay"];
            resume?: components["schemas"]["SelfServiceWay"];
        };
        Entitlements: {
            access: components["schemas"]["Access"];
            credits: number;
            current_period: components["schemas"]["Period"] | null;
            customer_id: components["schemas"]["UUID"];
            days_left: number;
            features: string[];
            limits: {
                [key: string]: number;
            };
            plan_code: string | null;
            quota: number;
            quota_remaining: number;
            quota_used: number;
            status: components["schemas"]["SubscriptionStatus"] | null;
            subscription_id: components["schemas"]["UUID"] | null;
        };
        Erasure: {
            customer_id: components["schemas"]["UUID"];
            erased: boolean;
        };
        ExchangeRate: {
            base_currency: components["schemas"]["Currency"];
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            effective_from: components["schemas"]["LocalDate"];
            id: components["schemas"]["UUID"];
            rate: components["schemas"]["Decimal"];
            source: components["schemas"]["RateSource"];
            version: number;
        };
        /** @enum {string} */
        ExportFormat: "xlsx" | "csv";
        Extension: {
            days: number;
            reason: string;
        };
        ExtensionRecord: {
            actor: string;
            date: components["schemas"]["LocalDate"];
            days: number;
            id: components["schemas"]["UUID"];
            reason: string;
            subscription_id: components["schemas"]["UUID"];
        };
        Finding: {
            money_taken: boolean;
            provider_payment_id?: string | null;
        };
        /** @enum {string} */
        FindingKind: "line_overcredited" | "unfunded_balance" | "second_credit_note" | "lost_credit" | "missed_discount" | "fee_without_debt" | "coupon_without_invoice";
        FiscalDocument: {
            date: components["schemas"]["LocalDate"];
            number: string;
            provider: string | null;
            provider_id: string | null;
            type: components["schemas"]["FiscalDocumentType"];
            uuid: string | null;
        };
        FiscalDocumentInput: {
            date?: components["schemas"]["LocalDate"] | null;
            number: string;
            provider_id?: string | null;
            type: components["schemas"]["FiscalDocumentType"];
            uuid?: components["schemas"]["UUID"] | null;
        };
        /** @enum {string} */
        FiscalDocumentType: "e_fatura" | "e_arsiv";
        /** @enum {string} */
        FiscalOccasion: "payment" | "issue";
        FiscalRequest: {
            by_staff: boolean;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            id: components["schemas"]["UUID"];
            invoice_number: string;
            job_id: string | null;
            leased_until: components["schemas"]["Instant"] | null;
            next_at: components["schemas"]["Instant"] | null;
            reason: string | null;
            sales_invoice_id: string | null;
            sent_at: components["schemas"]["Instant"] | null;
            status: components["schemas"]["FiscalRequestStatus"];
            step: components["schemas"]["FiscalRequestStep"];
            total_difference: components["schemas"]["Decimal"] | null;
            vat_difference: components["schemas"]["Decimal"] | null;
            version: number;
            waits: number;
        };
        /** @enum {string} */
        FiscalRequestStatus: "pending" | "awaiting_payment" | "failed" | "done" | "cancelled";
        /** @enum {string} */
        FiscalRequestStep: "sales_invoice" | "document" | "delivery" | "pdf" | "payment";
        /** @enum {string} */
        FiscalScenario: "basic" | "commercial";
        FiscalSettings: {
            alerts: boolean;
            exemption_code: string;
            id: components["schemas"]["UUID"];
            issue_on: components["schemas"]["FiscalOccasion"];
            recipients: string[];
            return_series: string;
            scenario: components["schemas"]["FiscalScenario"];
            series: string;
            unknown_buyer_is_consumer: boolean;
            version: number;
            warning_days: number;
            zero_vat_reason: string;
        };
        FiscalSettingsInput: {
            alerts: boolean;
            exemption_code: string;
            issue_on: components["schemas"]["FiscalOccasion"];
            recipients: string[];
            return_series: string;
            scenario: components["schemas"]["FiscalScenario"];
            series: string;
            unknown_buyer_is_consumer: boolean;
            warning_days: number;
            zero_vat_reason: string;
        };
        FiscalSettingsInputPatch: {
            alerts?: boolean;
            exemption_code?: string;
            issue_on?: components["schemas"]["FiscalOccasion"];
            recipients?: string[];
            return_series?: string;
            scenario?: components["schemas"]["FiscalScenario"];
            series?: string;
            unknown_buyer_is_consumer?: boolean;
            warning_days?: number;
            zero_vat_reason?: string;
        };
        ForeseenBill: {
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            customer_name: string;
            due_date: components["schemas"]["LocalDate"];
            kind: string;
            period: components["schemas"]["Period"] | null;
            subscription_id: components["schemas"]["UUID"];
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        FreeDays: {
            days: number;
            of_days: number;
            priced_as: components["schemas"]["BilledDays"][];
        };
        Health: {
            services: {
                [key: string]: string;
            };
            status: string;
        };
        Identity: {
            customer_id: components["schemas"]["UUID"] | null;
            name: string;
            role: components["schemas"]["Role"];
            sandbox: boolean;
            time_zone: string;
        };
        Import: {
            actor: string;
            comparison: components["schemas"]["DualRunComparison"] | null;
            created: components["schemas"]["ImportCounts"];
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            done_rows: number;
            dry_run: boolean;
            error_count: number;
            errors: components["schemas"]["SheetRemark"][];
            id: components["schemas"]["UUID"];
            invoices: number;
            mrr_gross: components["schemas"]["Money"];
            paid_count: number;
            pending_count: number;
            rows: number;
            skipped_count: number;
            skipped_row_count: number;
            skipped_rows: components["schemas"]["SheetRemark"][];
            status: components["schemas"]["ImportStatus"];
            updated: components["schemas"]["ImportCounts"];
            warnings: components["schemas"]["SheetRemark"][];
            year: number;
        };
        ImportCounts: {
            customers: number;
            sites: number;
            subscriptions: number;
        };
        /** @enum {string} */
        ImportStatus: "reading" | "checking" | "applying" | "completed" | "failed";
        Instant: string;
        Invoice: {
            amount_credited: components["schemas"]["Money"];
            amount_paid: components["schemas"]["Money"];
            amount_waived: components["schemas"]["Money"];
            amount_written_off: components["schemas"]["Money"];
            balance: components["schemas"]["Money"];
            base_currency: components["schemas"]["Currency"] | null;
            billing_run: components["schemas"]["LocalDate"] | null;
            buyer: components["schemas"]["Party"];
            cancelled_on: components["schemas"]["LocalDate"] | null;
            close_reason: string | null;
            collection: components["schemas"]["CollectionMethod"] | null;
            coupon_code: string | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            discount: components["schemas"]["Money"];
            due_date: components["schemas"]["LocalDate"] | null;
            dunning_policy: string;
            entered_lines: components["schemas"]["LineInput"][] | null;
            exchange_rate: components["schemas"]["Decimal"] | null;
            exchange_rate_date: components["schemas"]["LocalDate"] | null;
            fiscal_document: components["schemas"]["FiscalDocument"] | null;
            fiscal_invoice: boolean;
            fiscal_overdue_on: components["schemas"]["LocalDate"] | null;
            grace_days: number | null;
            id: components["schemas"]["UUID"];
            internal_notes?: string;
            issue_date: components["schemas"]["LocalDate"] | null;
            kind: string;
            late_invoice_id: components["schemas"]["UUID"] | null;
            lines: components["schemas"]["DocumentLine"][];
            notes: string | null;
            number: string | null;
            paid_on: components["schemas"]["LocalDate"] | null;
            payment_method_id: components["schemas"]["UUID"] | null;
            period: components["schemas"]["Period"] | null;
            period_id: components["schemas"]["UUID"] | null;
            quote_id: components["schemas"]["UUID"] | null;
            readonly rate_missing: boolean;
            reopened_on: components["schemas"]["LocalDate"] | null;
            seller: components["schemas"]["Party"];
            site: components["schemas"]["SiteData"] | null;
            status: components["schemas"]["InvoiceStatus"];
            subscription_id: components["schemas"]["UUID"] | null;
            subscription_version: number;
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            tax_exemption: string | null;
            tax_factors: components["schemas"]["TaxFactors"] | null;
            readonly taxes: components["schemas"]["TaxAmount"][];
            terms: components["schemas"]["BilledTerms"] | null;
            total: components["schemas"]["Money"];
            version: number;
        };
        /** @enum {string} */
        InvoiceStatus: "draft" | "pending" | "partially_paid" | "overdue" | "paid" | "cancelled" | "refunded" | "collections" | "written_off";
        Item: {
            description: string;
            quantity: components["schemas"]["Decimal"];
            unit_price: components["schemas"]["Money"];
        };
        ItemInput: {
            description: string;
            quantity?: components["schemas"]["Decimal"] | null;
            unit_price: components["schemas"]["Decimal"];
        };
        /** @enum {string} */
        Language: "tr" | "en";
        /** @enum {string} */
        LastStep: "pause" | "suspend" | "cancel" | "collections" | "nothing";
        LateFee: {
            amount: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            description: string;
            invoice_id: components["schemas"]["UUID"];
            rule: string;
            waived: boolean;
        };
        LateFeeRule: {
            after_days: number;
            amount?: components["schemas"]["Decimal"] | null;
            code: string;
            currency?: components["schemas"]["Currency"] | null;
            description: string;
            every_days?: number | null;
            max_count?: number | null;
            min_amount?: components["schemas"]["Decimal"] | null;
            percent?: components["schemas"]["Decimal"] | null;
        };
        LedgerEntry: {
            amount: components["schemas"]["Money"];
            cause_id: components["schemas"]["UUID"];
            credit: components["schemas"]["Account"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            debit: components["schemas"]["Account"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            reason: components["schemas"]["LedgerReason"];
        };
        /** @enum {string} */
        LedgerReason: "issue" | "balance_applied" | "payment" | "cancellation" | "write_off" | "credit_note" | "refund" | "fee" | "dispute" | "reversal" | "payout" | "provider_transfer";
        LetterheadInput: {
            logo?: string | null;
            template?: string | null;
        };
        LetterheadView: {
            logo: string | null;
            shipped_template: string;
            template: string | null;
            version: number;
        };
        LineCredit: {
            amount?: components["schemas"]["Decimal"] | null;
            number: number;
            quantity?: components["schemas"]["Decimal"] | null;
        };
        LineInput: {
            category?: string | null;
            description: string;
            discount_amount?: components["schemas"]["Decimal"] | null;
            discount_percent?: components["schemas"]["Decimal"] | null;
            period_end?: components["schemas"]["LocalDate"] | null;
            period_start?: components["schemas"]["LocalDate"] | null;
            quantity?: components["schemas"]["Decimal"] | null;
            tax_rate?: components["schemas"]["Decimal"] | null;
            taxable?: boolean | null;
            unit_price: components["schemas"]["Decimal"];
        };
        LinkPromise: {
            expires_in_minutes: number;
        };
        LinkRequest: {
            email: string;
        };
        LinkSecret: {
            secret: string;
        };
        LocalDate: string;
        Mail: {
            attachments: string[];
            attempts: number;
            customer_id: components["schemas"]["UUID"] | null;
            date: components["schemas"]["LocalDate"];
            error: string | null;
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            kind: components["schemas"]["MailKind"];
            sent_at: components["schemas"]["Instant"] | null;
            status: components["schemas"]["MailStatus"];
            subject: string | null;
            text: string | null;
            to: string;
        };
        /** @enum {string} */
        MailKind: "invoice" | "quote" | "payment_received" | "payment_failed" | "reminder_upcoming" | "reminder" | "reminder_final" | "trial_ending" | "card_expiring" | "receipt_rejected" | "suspended" | "paused" | "cancelled" | "sign_in" | "fiscal_digest" | "provider_halted";
        MailPreview: {
            html: string;
            subject: string;
            text: string;
        };
        MailState: {
            queued: number;
            server_set: boolean;
            warning: string | null;
        };
        /** @enum {string} */
        MailStatus: "queued" | "sent" | "failed" | "skipped";
        MailTemplate: {
            enabled: boolean;
            html: string | null;
            id: components["schemas"]["UUID"];
            kind: components["schemas"]["MailKind"];
            language: components["schemas"]["Language"];
            subject: string;
            text: string;
            version: number;
        };
        MailTemplateInput: {
            enabled?: boolean;
            html?: string | null;
            subject: string;
            text: string;
        };
        MailTemplateInputPatch: {
            enabled?: boolean;
            html?: string | null;
            subject?: string;
            text?: string;
        };
        Money: string;
        MoneyTaken: {
            amount: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            payment_id: components["schemas"]["UUID"];
        };
        MrrMonth: {
            churn: components["schemas"]["Money"];
            contraction: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            end_mrr: components["schemas"]["Money"];
            expansion: components["schemas"]["Money"];
            month: string;
            new: components["schemas"]["Money"];
            start_mrr: components["schemas"]["Money"];
        };
        MrrShift: {
            new_mrr: components["schemas"]["Money"];
            old_mrr: components["schemas"]["Money"];
        };
        NewApiKey: {
            expires_in_days?: number | null;
            name: string;
            requests_per_second?: number | null;
            role?: components["schemas"]["Role"] | null;
        };
        NewCardSetup: {
            customer_id?: components["schemas"]["UUID"] | null;
            provider?: components["schemas"]["ProviderName"] | null;
            return_url?: string | null;
        };
        NewChangeRequest: {
            action: components["schemas"]["SelfServiceAction"];
            at_period_end?: boolean;
            cycle?: components["schemas"]["Cycle"] | null;
            days?: number | null;
            description?: string | null;
            plan_id?: components["schemas"]["UUID"] | null;
            quantity?: number | null;
            reason?: string | null;
            resume_date?: components["schemas"]["LocalDate"] | null;
            subscription_id: components["schemas"]["UUID"];
        };
        NewCharge: {
            amount?: components["schemas"]["Decimal"] | null;
            capture?: boolean | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id?: components["schemas"]["UUID"] | null;
            invoice_id?: components["schemas"]["UUID"] | null;
            payment_method_id?: components["schemas"]["UUID"] | null;
        };
        NewCheckout: {
            coupon_code?: string | null;
            credit_pack_id?: components["schemas"]["UUID"] | null;
            customer_id?: components["schemas"]["UUID"] | null;
            cycle?: string | null;
            invoice_id?: components["schemas"]["UUID"] | null;
            plan_id?: components["schemas"]["UUID"] | null;
            provider?: components["schemas"]["ProviderName"] | null;
            return_url?: string | null;
            save_card?: boolean;
        };
        NewDispute: {
            amount?: components["schemas"]["Decimal"] | null;
            deadline?: components["schemas"]["LocalDate"] | null;
            evidence?: string | null;
            payment_id: components["schemas"]["UUID"];
            reason: string;
        };
        NewFiscalRequest: {
            invoice_id: components["schemas"]["UUID"];
        };
        NewPayment: {
            amount?: components["schemas"]["Decimal"] | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id?: components["schemas"]["UUID"] | null;
            date?: components["schemas"]["LocalDate"] | null;
            fiscal_document?: components["schemas"]["FiscalDocumentInput"] | null;
            invoice_id?: components["schemas"]["UUID"] | null;
            method: components["schemas"]["CollectionMethod"];
            notes?: string | null;
            reference?: string | null;
        };
        NewPaymentMethod: {
            bank_name?: string | null;
            card_brand?: string | null;
            card_exp_month?: number | null;
            card_exp_year?: number | null;
            card_holder?: string | null;
            card_last4?: string | null;
            iban?: string | null;
            is_default?: boolean;
            label?: string | null;
            provider?: components["schemas"]["ProviderName"] | null;
            token?: string | null;
            type: components["schemas"]["CollectionMethod"];
        };
        NewPortalLink: {
            expires_in_minutes?: number | null;
        };
        NewRefund: {
            amount?: components["schemas"]["Decimal"] | null;
            reason?: string | null;
        };
        NewSubscription: {
            alignment?: components["schemas"]["Alignment"] | null;
            auto_renew?: boolean | null;
            bill_from?: components["schemas"]["LocalDate"] | null;
            billing_day?: number | null;
            collection?: components["schemas"]["CollectionMethod"] | null;
            cost?: components["schemas"]["Decimal"] | null;
            coupon_code?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"];
            cycle?: components["schemas"]["Cycle"] | null;
            dunning_policy?: string | null;
            fiscal_invoice?: boolean | null;
            items?: components["schemas"]["ItemInput"][] | null;
            managed_by?: string | null;
            notes?: string | null;
            payment_method_id?: components["schemas"]["UUID"] | null;
            plan_id?: components["schemas"]["UUID"] | null;
            prorate_first_period?: boolean | null;
            setup_notes?: string | null;
            site_id?: components["schemas"]["UUID"] | null;
            sold_by?: string | null;
            start_date?: components["schemas"]["LocalDate"] | null;
            trial_days?: number | null;
            type?: components["schemas"]["SubscriptionType"] | null;
            vat_rate?: components["schemas"]["Decimal"] | null;
        };
        PageAddOnView: {
            data: components["schemas"]["AddOnView"][];
            next_cursor: string | null;
        };
        PageApiKeyView: {
            data: components["schemas"]["ApiKey"][];
            next_cursor: string | null;
        };
        PageAuditEntry: {
            data: components["schemas"]["AuditEntry"][];
            next_cursor: string | null;
        };
        PageBankAccountData: {
            data: components["schemas"]["BankAccount"][];
            next_cursor: string | null;
        };
        PageBankLine: {
            data: components["schemas"]["BankLine"][];
            next_cursor: string | null;
        };
        PageBankMapping: {
            data: components["schemas"]["BankMapping"][];
            next_cursor: string | null;
        };
        PageBillingRun: {
            data: components["schemas"]["BillingRun"][];
            next_cursor: string | null;
        };
        PageBlockedCards: {
            data: components["schemas"]["BlockedCards"][];
            next_cursor: string | null;
        };
        PageBulkPriceChange: {
            data: components["schemas"]["BulkPriceChange"][];
            next_cursor: string | null;
        };
        PageCaseView: {
            data: components["schemas"]["DunningCase"][];
            next_cursor: string | null;
        };
        PageChangeRequest: {
            data: components["schemas"]["ChangeRequest"][];
            next_cursor: string | null;
        };
        PageCheckoutView: {
            data: components["schemas"]["Checkout"][];
            next_cursor: string | null;
        };
        PageCoupon: {
            data: components["schemas"]["Coupon"][];
            next_cursor: string | null;
        };
        PageCreditMovement: {
            data: components["schemas"]["CreditMovement"][];
            next_cursor: string | null;
        };
        PageCreditNote: {
            data: components["schemas"]["CreditNote"][];
            next_cursor: string | null;
        };
        PageCreditPack: {
            data: components["schemas"]["CreditPack"][];
            next_cursor: string | null;
        };
        PageCurrencyView: {
            data: components["schemas"]["CurrencyView"][];
            next_cursor: string | null;
        };
        PageCustomer: {
            data: components["schemas"]["Customer"][];
            next_cursor: string | null;
        };
        PageDelivery: {
            data: components["schemas"]["WebhookDelivery"][];
            next_cursor: string | null;
        };
        PageDispute: {
            data: components["schemas"]["Dispute"][];
            next_cursor: string | null;
        };
        PageEndpointView: {
            data: components["schemas"]["WebhookEndpoint"][];
            next_cursor: string | null;
        };
        PageExchangeRate: {
            data: components["schemas"]["ExchangeRate"][];
            next_cursor: string | null;
        };
        PageExtensionRecord: {
            data: components["schemas"]["ExtensionRecord"][];
            next_cursor: string | null;
        };
        PageFiscalRequest: {
            data: components["schemas"]["FiscalRequest"][];
            next_cursor: string | null;
        };
        PageImportReport: {
            data: components["schemas"]["Import"][];
            next_cursor: string | null;
        };
        PageInvoice: {
            data: components["schemas"]["Invoice"][];
            next_cursor: string | null;
        };
        PageLedgerEntry: {
            data: components["schemas"]["LedgerEntry"][];
            next_cursor: string | null;
        };
        PageMailTemplate: {
            data: components["schemas"]["MailTemplate"][];
            next_cursor: string | null;
        };
        PageMessageView: {
            data: components["schemas"]["Mail"][];
            next_cursor: string | null;
        };
        PageMoneyTaken: {
            data: components["schemas"]["MoneyTaken"][];
            next_cursor: string | null;
        };
        PageMrrMonth: {
            data: components["schemas"]["MrrMonth"][];
            next_cursor: string | null;
        };
        PageParkedEvent: {
            data: components["schemas"]["ParkedEvent"][];
            next_cursor: string | null;
        };
        PagePaymentMethodView: {
            data: components["schemas"]["PaymentMethod"][];
            next_cursor: string | null;
        };
        PagePaymentView: {
            data: components["schemas"]["Payment"][];
            next_cursor: string | null;
        };
        PagePayout: {
            data: components["schemas"]["Payout"][];
            next_cursor: string | null;
        };
        PagePlanView: {
            data: components["schemas"]["Plan"][];
            next_cursor: string | null;
        };
        PagePolicy: {
            data: components["schemas"]["DunningPolicy"][];
            next_cursor: string | null;
        };
        PageProviderTransaction: {
            data: components["schemas"]["ProviderTransaction"][];
            next_cursor: string | null;
        };
        PageProviderView: {
            data: components["schemas"]["Provider"][];
            next_cursor: string | null;
        };
        PageQuote: {
            data: components["schemas"]["Quote"][];
            next_cursor: string | null;
        };
        PageReadingView: {
            data: components["schemas"]["ProviderReading"][];
            next_cursor: string | null;
        };
        PageReceipt: {
            data: components["schemas"]["Receipt"][];
            next_cursor: string | null;
        };
        PageRecovery: {
            data: components["schemas"]["Recovery"][];
            next_cursor: string | null;
        };
        PageRefundView: {
            data: components["schemas"]["Refund"][];
            next_cursor: string | null;
        };
        PageRevenueMonth: {
            data: components["schemas"]["RevenueMonth"][];
            next_cursor: string | null;
        };
        PageScheduledPeriod: {
            data: components["schemas"]["ScheduledPeriod"][];
            next_cursor: string | null;
        };
        PageSettledFinding: {
            data: components["schemas"]["SettledFinding"][];
            next_cursor: string | null;
        };
        PageSite: {
            data: components["schemas"]["Site"][];
            next_cursor: string | null;
        };
        PageSubscriptionView: {
            data: components["schemas"]["Subscription"][];
            next_cursor: string | null;
        };
        PageSuccessRate: {
            data: components["schemas"]["SuccessRate"][];
            next_cursor: string | null;
        };
        PageTaxRule: {
            data: components["schemas"]["TaxRule"][];
            next_cursor: string | null;
        };
        PageTermsView: {
            data: components["schemas"]["Terms"][];
            next_cursor: string | null;
        };
        PageUsageView: {
            data: components["schemas"]["Usage"][];
            next_cursor: string | null;
        };
        PageUserView: {
            data: components["schemas"]["User"][];
            next_cursor: string | null;
        };
        PageUseView: {
            data: components["schemas"]["CouponUse"][];
            next_cursor: string | null;
        };
        PageVatLine: {
            data: components["schemas"]["VatLine"][];
            next_cursor: string | null;
        };
        PageView: {
            data: components["schemas"]["BankStatement"][];
            next_cursor: string | null;
        };
        PageViolation: {
            data: components["schemas"]["Violation"][];
            next_cursor: string | null;
        };
        ParasutAccount: {
            account_id: number | null;
            active: boolean;
            card_account_id: number | null;
            cash_account_id: number | null;
            company_id: number | null;
            eur_account_id: number | null;
            gbp_account_id: number | null;
            has_credentials: boolean;
            internet_sale_url: string | null;
            product_code: string;
            round_down: boolean;
            since: components["schemas"]["LocalDate"] | null;
            usd_account_id: number | null;
            version: number;
        };
        ParasutAccountInput: {
            account_id?: number | null;
            active: boolean;
            card_account_id?: number | null;
            cash_account_id?: number | null;
            company_id?: number | null;
            credentials?: components["schemas"]["ParasutCredentials"] | null;
            eur_account_id?: number | null;
            gbp_account_id?: number | null;
            internet_sale_url?: string | null;
            product_code: string;
            round_down?: boolean | null;
            since?: components["schemas"]["LocalDate"] | null;
            usd_account_id?: number | null;
        };
        ParasutAccountInputPatch: {
            account_id?: number | null;
            active?: boolean;
            card_account_id?: number | null;
            cash_account_id?: number | null;
            company_id?: number | null;
            credentials?: components["schemas"]["ParasutCredentials"] | null;
            eur_account_id?: number | null;
            gbp_account_id?: number | null;
            internet_sale_url?: string | null;
            product_code?: string;
            round_down?: boolean | null;
            since?: components["schemas"]["LocalDate"] | null;
            usd_account_id?: number | null;
        };
        ParasutCredentials: {
            client_id: string;
            client_secret: string;
            password?: string | null;
            refresh_token?: string | null;
            username?: string | null;
        };
        ParkedEvent: {
            id: components["schemas"]["UUID"];
            key: string;
            kind: components["schemas"]["ParkedEventKind"];
            parked_at: components["schemas"]["Instant"];
            payload: string;
            reason: string;
            service: components["schemas"]["Service"];
            status: components["schemas"]["ParkedEventStatus"];
            topic: string;
            type: string;
            version: number;
        };
        /** @enum {string} */
        ParkedEventKind: "unhandled" | "unsent" | "lost";
        /** @enum {string} */
        ParkedEventStatus: "parked" | "replayed" | "discarded";
        Party: {
            address: string | null;
            city: string | null;
            country: string;
            district: string | null;
            email: string | null;
            name: string;
            phone: string | null;
            state: string | null;
            tax_number: string | null;
            tax_office: string | null;
        };
        PasswordChange: {
            current_password: string;
            new_password: string;
        };
        Pause: {
            by_dunning: boolean;
            reason: string;
            resume_date: components["schemas"]["LocalDate"] | null;
            since: components["schemas"]["LocalDate"];
        };
        PauseInput: {
            reason: string;
            resume_date?: components["schemas"]["LocalDate"] | null;
        };
        Payment: {
            amount: components["schemas"]["Money"];
            amount_held: components["schemas"]["Money"] | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            decline: components["schemas"]["Decline"] | null;
            failure_code: string | null;
            failure_message?: string;
            fee?: components["schemas"]["Money"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            method: components["schemas"]["CollectionMethod"];
            needs_review: boolean;
            notes?: string;
            payment_method_id: components["schemas"]["UUID"] | null;
            provider: components["schemas"]["ProviderName"] | null;
            provider_payment_id: string | null;
            reference: string | null;
            refunded_amount: components["schemas"]["Money"];
            status: components["schemas"]["PaymentStatus"];
            version: number;
        };
        PaymentMethod: {
            bank_name: string | null;
            blocked_reason: string | null;
            card_brand: string | null;
            card_exp_month: number | null;
            card_exp_year: number | null;
            card_holder: string | null;
            card_last4: string | null;
            chargeable: boolean;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            deleted_at: components["schemas"]["Instant"] | null;
            iban: string | null;
            id: components["schemas"]["UUID"];
            is_default: boolean;
            label: string | null;
            provider: components["schemas"]["ProviderName"] | null;
            type: components["schemas"]["CollectionMethod"];
            version: number;
        };
        PaymentMethodEdit: {
            bank_name?: string | null;
            card_exp_month?: number | null;
            card_exp_year?: number | null;
            card_holder?: string | null;
            is_default?: boolean;
            label?: string | null;
        };
        /** @enum {string} */
        PaymentStatus: "processing" | "authorized" | "voided" | "succeeded" | "failed" | "cancelled" | "refunded" | "reversed";
        Payout: {
            amount: components["schemas"]["Money"];
            bank_line_id: components["schemas"]["UUID"] | null;
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"];
            provider_payout_id: string | null;
            received_on: components["schemas"]["LocalDate"] | null;
            status: components["schemas"]["PayoutStatus"];
            undone: boolean;
            version: number;
        };
        PayoutLine: {
            bank_line_id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"];
        };
        /** @enum {string} */
        PayoutStatus: "expected" | "received" | "failed";
        Period: {
            end: components["schemas"]["LocalDate"];
            start: components["schemas"]["LocalDate"];
        };
        /** @enum {string} */
        PeriodStatus: "pending" | "paid" | "failed" | "skipped" | "write_off";
        PersonalDataExport: {
            customer_id: components["schemas"]["UUID"];
            exported_at: components["schemas"]["Instant"];
            services: Record<string, unknown>;
        };
        Plan: {
            archived: boolean;
            code: string;
            country: string | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            description: string | null;
            dunning_policy: string | null;
            features: string[];
            grace_days: number | null;
            id: components["schemas"]["UUID"];
            limits: {
                [key: string]: number;
            };
            name: string;
            prices: {
                [key: string]: components["schemas"]["Money"];
            };
            quota: number;
            relation: components["schemas"]["Relation"] | null;
            trial_days: number;
            version: number;
        };
        PlanChange: {
            charge: components["schemas"]["Money"];
            credit: components["schemas"]["Money"];
            credit_when_paid: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            cycle: components["schemas"]["Cycle"];
            discount: components["schemas"]["Money"];
            effective_date: components["schemas"]["LocalDate"];
            invoice_id: components["schemas"]["UUID"] | null;
            mode: components["schemas"]["PlanChangeMode"];
            net: components["schemas"]["Money"];
            period_total: components["schemas"]["Money"];
            plan_id: components["schemas"]["UUID"] | null;
            subscription_id: components["schemas"]["UUID"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        PlanChangeInput: {
            cycle?: components["schemas"]["Cycle"] | null;
            effective_date?: components["schemas"]["LocalDate"] | null;
            mode?: components["schemas"]["PlanChangeMode"] | null;
            plan_id?: components["schemas"]["UUID"] | null;
            reason?: string | null;
        };
        /** @enum {string} */
        PlanChangeMode: "prorate" | "none" | "period_end" | "restart";
        PlanInput: {
            archived?: boolean;
            code: string;
            country?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            description?: string | null;
            dunning_policy?: string | null;
            features?: string[] | null;
            grace_days?: number | null;
            limits?: {
                [key: string]: number;
            } | null;
            name: string;
            prices?: {
                [key: string]: string;
            };
            quota?: number;
            trial_days?: number;
        };
        PlanInputPatch: {
            archived?: boolean;
            code?: string;
            country?: string | null;
            currency?: components["schemas"]["Currency"] | null;
            description?: string | null;
            dunning_policy?: string | null;
            features?: string[] | null;
            grace_days?: number | null;
            limits?: {
                [key: string]: number;
            } | null;
            name?: string;
            prices?: {
                [key: string]: string;
            };
            quota?: number;
            trial_days?: number;
        };
        PlanTerms: {
            code: string;
            features: string[];
            grace_days: number | null;
            id: components["schemas"]["UUID"];
            limits: {
                [key: string]: number;
            };
            name: string;
            quota: number;
        };
        PolicyEdited: {
            card_attempts: number[];
            code: string;
            effect: string;
            id: components["schemas"]["UUID"];
            last_step: components["schemas"]["LastStep"];
            last_step_after_days: number;
            late_fees: components["schemas"]["LateFeeRule"][];
            lead_days: number;
            open_cases: number;
            prepaid: boolean;
            reminders: components["schemas"]["Reminder"][];
            trial_lead_days: number;
            version: number;
        };
        PortalLink: {
            expires_at: components["schemas"]["Instant"];
            url?: string;
        };
        PortalSession: {
            access_token: string;
            customer_id: components["schemas"]["UUID"];
            expires_in: number;
            token_type: string;
        };
        PreviewedInvoice: {
            due_date: components["schemas"]["LocalDate"];
            end: components["schemas"]["LocalDate"];
            start: components["schemas"]["LocalDate"];
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        PriceChangePreview: {
            currencies: {
                [key: string]: components["schemas"]["MrrShift"];
            };
            subscriptions: number;
        };
        PriceCheck: {
            higher: components["schemas"]["Decimal"] | null;
            lower: components["schemas"]["Decimal"] | null;
            reachable: boolean;
        };
        Problem: {
            code: string;
            detail: string;
            errors?: {
                field: string;
                message: string;
            }[];
            status: number;
            title: string;
            type: string;
        };
        Promise: {
            reason?: string | null;
            until?: components["schemas"]["LocalDate"] | null;
        };
        Provider: {
            account: string | null;
            active: boolean;
            callback_url: string;
            credential_names: string[];
            currencies: string[];
            features: components["schemas"]["ProviderFeature"][];
            fee_percent: components["schemas"]["Decimal"];
            fixed_fees: {
                [key: string]: string;
            };
            halt: components["schemas"]["ProviderHalt"] | null;
            has_credentials: boolean;
            is_default: boolean;
            most_instalments: number;
            name: components["schemas"]["ProviderName"];
            reconcile_from: components["schemas"]["LocalDate"] | null;
            requests_per_minute: number;
            test_mode: boolean;
            version: number;
        };
        ProviderConversion: {
            amount: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
        };
        /** @enum {string} */
        ProviderDifferenceBooking: "provider_fees" | "other_funds" | "nothing";
        ProviderDifferenceExplanation: {
            book_as: components["schemas"]["ProviderDifferenceBooking"];
            note?: string | null;
        };
        /** @enum {string} */
        ProviderFeature: "checkout" | "save_card" | "card_setup" | "charge" | "hold" | "refund" | "dispute_callbacks" | "instalments";
        ProviderHalt: {
            code: string;
            message: string | null;
            next_try_at: components["schemas"]["Instant"];
            provider: components["schemas"]["ProviderName"];
            since: components["schemas"]["Instant"];
        };
        ProviderInput: {
            active?: boolean;
            confirm_account_change?: boolean | null;
            credentials?: {
                [key: string]: string;
            } | null;
            fee_percent: components["schemas"]["Decimal"];
            fixed_fees: {
                [key: string]: string;
            };
            is_default?: boolean;
            most_instalments?: number;
            reconcile_from?: components["schemas"]["LocalDate"] | null;
            requests_per_minute?: number | null;
            test_mode?: boolean;
        };
        ProviderInputPatch: {
            active?: boolean;
            confirm_account_change?: boolean | null;
            credentials?: {
                [key: string]: string;
            } | null;
            fee_percent?: components["schemas"]["Decimal"];
            fixed_fees?: {
                [key: string]: string;
            };
            is_default?: boolean;
            most_instalments?: number;
            reconcile_from?: components["schemas"]["LocalDate"] | null;
            requests_per_minute?: number | null;
            test_mode?: boolean;
        };
        /** @enum {string} */
        ProviderName: "iyzico" | "stripe" | "paytr" | "paypal" | "sandbox";
        ProviderReading: {
            failure: string | null;
            provider: components["schemas"]["ProviderName"];
            read_at: components["schemas"]["Instant"] | null;
            read_through: components["schemas"]["LocalDate"] | null;
            reconcile_from: components["schemas"]["LocalDate"];
            under_way: boolean;
        };
        ProviderTransaction: {
            amount: components["schemas"]["Money"];
            booked_as: components["schemas"]["ProviderDifferenceBooking"] | null;
            converted_to: components["schemas"]["ProviderConversion"] | null;
            currency: components["schemas"]["Currency"];
            date: components["schemas"]["LocalDate"];
            difference: components["schemas"]["Money"];
            fee: components["schemas"]["Money"];
            id: components["schemas"]["UUID"];
            instalments: number | null;
            kind: components["schemas"]["ProviderTransactionKind"];
            not_booked_because: string | null;
            note: string | null;
            payment_id: components["schemas"]["UUID"] | null;
            provider: components["schemas"]["ProviderName"];
            provider_payment_id: string | null;
            provider_transaction_id: string | null;
            reference: components["schemas"]["UUID"] | null;
            refund_id: components["schemas"]["UUID"] | null;
            status: components["schemas"]["ProviderTransactionStatus"];
            version: number;
        };
        /** @enum {string} */
        ProviderTransactionKind: "payment" | "refund" | "dispute" | "fee" | "other";
        /** @enum {string} */
        ProviderTransactionStatus: "matched" | "only_at_provider" | "only_in_abone" | "amount_differs" | "explained";
        Quote: {
            acceptance: components["schemas"]["Acceptance"] | null;
            buyer: components["schemas"]["Party"];
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            decline_reason: string | null;
            discount: components["schemas"]["Money"];
            entered_lines: components["schemas"]["LineInput"][];
            id: components["schemas"]["UUID"];
            internal_notes?: string;
            introduction: string | null;
            invoice_id: components["schemas"]["UUID"] | null;
            lines: components["schemas"]["DocumentLine"][];
            notes: string | null;
            number: string;
            seller: components["schemas"]["Party"];
            sent_at: components["schemas"]["Instant"] | null;
            status: components["schemas"]["QuoteStatus"];
            subject: string;
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            tax_exemption: string | null;
            total: components["schemas"]["Money"];
            valid_until: components["schemas"]["LocalDate"];
            version: number;
            viewed_at: components["schemas"]["Instant"] | null;
        };
        QuoteInput: {
            currency?: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"];
            internal_notes?: string | null;
            introduction?: string | null;
            lines?: components["schemas"]["LineInput"][] | null;
            notes?: string | null;
            subject: string;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        QuoteInputPatch: {
            currency?: components["schemas"]["Currency"] | null;
            customer_id?: components["schemas"]["UUID"];
            internal_notes?: string | null;
            introduction?: string | null;
            lines?: components["schemas"]["LineInput"][] | null;
            notes?: string | null;
            subject?: string;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        /** @enum {string} */
        QuoteStatus: "draft" | "sent" | "viewed" | "accepted" | "declined" | "expired" | "invoiced";
        RateFetch: {
            date?: components["schemas"]["LocalDate"] | null;
            source: components["schemas"]["RateSource"];
        };
        RateImport: {
            first_date: components["schemas"]["LocalDate"];
            last_date: components["schemas"]["LocalDate"];
            rates: number;
            source: components["schemas"]["RateSource"];
            stored: number;
        };
        RateInput: {
            currency: components["schemas"]["Currency"];
            date?: components["schemas"]["LocalDate"] | null;
            rate: components["schemas"]["Decimal"];
        };
        /** @enum {string} */
        RateSource: "manual" | "tcmb" | "ecb";
        Reason: {
            reason: string;
        };
        Receipt: {
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            decided_at: components["schemas"]["Instant"] | null;
            file_type: string | null;
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"];
            note: string | null;
            payment_id: components["schemas"]["UUID"] | null;
            rejection_reason: string | null;
            status: components["schemas"]["ReceiptStatus"];
            url: string | null;
            version: number;
        };
        ReceiptApproval: {
            amount?: components["schemas"]["Decimal"] | null;
            date?: components["schemas"]["LocalDate"] | null;
            reference?: string | null;
        };
        /** @enum {string} */
        ReceiptStatus: "submitted" | "approved" | "rejected";
        Receivables: {
            data: components["schemas"]["Ages"][];
            date: components["schemas"]["LocalDate"];
            next_cursor: string | null;
            totals: components["schemas"]["Ages"];
        };
        Reconciliation: {
            checked_at: components["schemas"]["Instant"];
            discrepancies: components["schemas"]["Discrepancy"][];
            settled: boolean;
        };
        Recovery: {
            at_risk: components["schemas"]["Money"];
            cases_at_risk: number;
            cases_recovered: number;
            currency: components["schemas"]["Currency"];
            recovered: components["schemas"]["Money"];
        };
        RecurringRevenue: {
            arr: components["schemas"]["Money"];
            mrr: components["schemas"]["Money"];
            mrr_gross: components["schemas"]["Money"];
        };
        Refund: {
            amount: components["schemas"]["Money"];
            created_at: components["schemas"]["Instant"];
            credit_note_id: components["schemas"]["UUID"] | null;
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            failure_code: string | null;
            failure_message?: string;
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            method: components["schemas"]["CollectionMethod"];
            needs_review: boolean;
            payment_id: components["schemas"]["UUID"];
            provider: components["schemas"]["ProviderName"] | null;
            provider_refund_id: string | null;
            reason: string | null;
            status: components["schemas"]["RefundStatus"];
            version: number;
        };
        RefundFinding: {
            money_sent: boolean;
            provider_refund_id?: string | null;
        };
        /** @enum {string} */
        RefundStatus: "pending" | "succeeded" | "failed";
        Refusal: {
            reason?: string | null;
        };
        /** @enum {string} */
        Relation: "current" | "upgrade" | "downgrade";
        Released: {
            released: number;
        };
        ReleaseInput: {
            customer_id?: components["schemas"]["UUID"] | null;
            invoice_id?: components["schemas"]["UUID"] | null;
        };
        Reminder: {
            day: number;
            invoice_kinds?: string[] | null;
            min_amount?: components["schemas"]["Decimal"] | null;
            template: components["schemas"]["MailKind"];
        };
        Resealed: {
            cards: number;
            providers: number;
        };
        RevenueMonth: {
            billed: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            deferred: components["schemas"]["Money"];
            month: string;
            recognised: components["schemas"]["Money"];
        };
        /** @enum {string} */
        Role: "admin" | "accountant" | "field_worker" | "customer" | "app";
        RunInput: {
            cursor?: components["schemas"]["UUID"] | null;
            date?: components["schemas"]["LocalDate"] | null;
            dry_run?: boolean;
        };
        SandboxClock: {
            date: components["schemas"]["LocalDate"];
        };
        ScheduledPeriod: {
            balance: components["schemas"]["Money"] | null;
            currency: components["schemas"]["Currency"];
            due_date: components["schemas"]["LocalDate"];
            end: components["schemas"]["LocalDate"];
            id: components["schemas"]["UUID"];
            invoice_id: components["schemas"]["UUID"] | null;
            number: number;
            paid_on: components["schemas"]["LocalDate"] | null;
            start: components["schemas"]["LocalDate"];
            status: components["schemas"]["PeriodStatus"];
            subtotal: components["schemas"]["Money"];
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
        };
        /** @enum {string} */
        SelfServiceAction: "plan_change" | "pause" | "resume" | "cancel" | "add_on" | "extension";
        SelfServiceRules: {
            add_on: components["schemas"]["SelfServiceWay"];
            cancel: components["schemas"]["SelfServiceWay"];
            extension: components["schemas"]["SelfServiceWay"];
            id: components["schemas"]["UUID"];
            pause: components["schemas"]["SelfServiceWay"];
            plan_change: components["schemas"]["SelfServiceWay"];
            resume: components["schemas"]["SelfServiceWay"];
            version: number;
        };
        /** @enum {string} */
        SelfServiceWay: "direct" | "request";
        /** @enum {string} */
        Service: "subscription" | "invoice" | "payment" | "dunning" | "gateway";
        Session: {
            access_token: string;
            expires_in: number;
            token_type: string;
            user: components["schemas"]["User"];
        };
        SettledFinding: {
            amount: components["schemas"]["Money"] | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"] | null;
            customer_id: components["schemas"]["UUID"];
            id: components["schemas"]["UUID"];
            kind: components["schemas"]["FindingKind"];
            note: string;
            record_id: components["schemas"]["UUID"];
        };
        SettlementInput: {
            amount?: components["schemas"]["Decimal"] | null;
            customer_id: components["schemas"]["UUID"];
            kind: components["schemas"]["FindingKind"];
            note: string;
            record_id: components["schemas"]["UUID"];
        };
        /** @enum {string} */
        SheetMark: "paid" | "pending" | "skipped";
        SheetPreview: {
            fields: string[];
            header_row: number;
            missing: string[];
            rows: components["schemas"]["SheetPreviewRow"][];
            sheet: string | null;
        };
        SheetPreviewRow: {
            cells: string[];
            number: number;
        };
        SheetRemark: {
            column: string | null;
            message: string;
            row: number | null;
            sheet: string | null;
        };
        /** @enum {string} */
        SheetType: "card" | "cash" | "bank" | "annual" | "internet";
        SheetUpload: string;
        Signature: {
            signature: string;
        };
        SignIn: {
            email: string;
            password: string;
        };
        Site: {
            account_no: string | null;
            address: string | null;
            city: string | null;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"];
            deleted_at?: components["schemas"]["Instant"];
            district: string | null;
            id: components["schemas"]["UUID"];
            name: string;
            phone: string | null;
            version: number;
        };
        SiteData: {
            account_no: string | null;
            id: components["schemas"]["UUID"];
            name: string;
        };
        SiteInput: {
            account_no?: string | null;
            address?: string | null;
            city?: string | null;
            district?: string | null;
            name: string;
            phone?: string | null;
        };
        SiteInputPatch: {
            account_no?: string | null;
            address?: string | null;
            city?: string | null;
            district?: string | null;
            name?: string;
            phone?: string | null;
        };
        StatementLine: {
            balance: components["schemas"]["Money"];
            cause_id: components["schemas"]["UUID"];
            credit: components["schemas"]["Money"];
            date: components["schemas"]["LocalDate"];
            debit: components["schemas"]["Money"];
            invoice_id: components["schemas"]["UUID"] | null;
            number: string | null;
            reason: components["schemas"]["LedgerReason"];
        };
        Subscription: {
            access: components["schemas"]["Access"];
            account_no: string | null;
            add_ons: components["schemas"]["AddOn"][];
            alignment: components["schemas"]["Alignment"];
            auto_renew: boolean;
            bill_from: components["schemas"]["LocalDate"] | null;
            billing_day: number | null;
            cancel_at_period_end: boolean;
            collection: components["schemas"]["CollectionMethod"];
            cost?: components["schemas"]["Money"];
            coupon_code: string | null;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            current_period: components["schemas"]["Period"] | null;
            customer_id: components["schemas"]["UUID"];
            customer_name: string;
            cycle: components["schemas"]["Cycle"];
            days_left: number;
            dunning_policy: string;
            end_reason: string | null;
            ends_on: components["schemas"]["LocalDate"] | null;
            fiscal_invoice: boolean;
            id: components["schemas"]["UUID"];
            items: components["schemas"]["Item"][];
            managed_by?: string;
            margin?: components["schemas"]["Money"];
            notes?: string;
            pause: components["schemas"]["Pause"] | null;
            payment_method_id: components["schemas"]["UUID"] | null;
            pending_lines: components["schemas"]["BillLine"][];
            plan: components["schemas"]["PlanTerms"] | null;
            plan_id: components["schemas"]["UUID"] | null;
            price_changes: components["schemas"]["WaitingRise"][];
            profit?: components["schemas"]["Money"];
            prorate_first_period: boolean;
            renewal_invoice_id?: components["schemas"]["UUID"];
            scheduled_change: components["schemas"]["WaitingChange"] | null;
            setup_notes?: string;
            site_id: components["schemas"]["UUID"] | null;
            site_name: string | null;
            sold_by?: string;
            start_date: components["schemas"]["LocalDate"];
            status: components["schemas"]["SubscriptionStatus"];
            subtotal: components["schemas"]["Money"];
            suspended_since: components["schemas"]["LocalDate"] | null;
            tax: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
            trial_days_left: number | null;
            trial_end: components["schemas"]["LocalDate"] | null;
            type: components["schemas"]["SubscriptionType"] | null;
            vat_rate: components["schemas"]["Decimal"] | null;
            version: number;
        };
        SubscriptionEdit: {
            auto_renew: boolean;
            billing_day?: number | null;
            collection: components["schemas"]["CollectionMethod"];
            cost?: components["schemas"]["Decimal"] | null;
            dunning_policy: string;
            fiscal_invoice?: boolean | null;
            items: components["schemas"]["ItemInput"][];
            managed_by?: string | null;
            notes?: string | null;
            payment_method_id?: components["schemas"]["UUID"] | null;
            setup_notes?: string | null;
            site_id?: components["schemas"]["UUID"] | null;
            sold_by?: string | null;
            type?: components["schemas"]["SubscriptionType"] | null;
            vat_rate?: components["schemas"]["Decimal"] | null;
        };
        SubscriptionEditPatch: {
            auto_renew?: boolean;
            billing_day?: number | null;
            collection?: components["schemas"]["CollectionMethod"];
            cost?: components["schemas"]["Decimal"] | null;
            dunning_policy?: string;
            fiscal_invoice?: boolean | null;
            items?: components["schemas"]["ItemInput"][];
            managed_by?: string | null;
            notes?: string | null;
            payment_method_id?: components["schemas"]["UUID"] | null;
            setup_notes?: string | null;
            site_id?: components["schemas"]["UUID"] | null;
            sold_by?: string | null;
            type?: components["schemas"]["SubscriptionType"] | null;
            vat_rate?: components["schemas"]["Decimal"] | null;
        };
        SubscriptionFilter: {
            collection?: components["schemas"]["CollectionMethod"] | null;
            currency?: components["schemas"]["Currency"] | null;
            customer_id?: components["schemas"]["UUID"] | null;
            managed_by?: string | null;
            plan_id?: components["schemas"]["UUID"] | null;
            search?: string | null;
            site_id?: components["schemas"]["UUID"] | null;
            started_before?: components["schemas"]["LocalDate"] | null;
            status?: components["schemas"]["SubscriptionStatus"] | null;
            type?: components["schemas"]["SubscriptionType"] | null;
        };
        SubscriptionPreview: {
            currency: components["schemas"]["Currency"];
            cycle: components["schemas"]["Cycle"];
            invoiced_now: components["schemas"]["PreviewedInvoice"][];
            next: components["schemas"]["PreviewedInvoice"] | null;
            period_total: components["schemas"]["Money"];
        };
        SubscriptionStats: {
            active_count: number;
            cancelled_count: number;
            churn_rate: components["schemas"]["Decimal"];
            currencies: {
                [key: string]: components["schemas"]["RecurringRevenue"];
            };
            expired_count: number;
            incomplete_count: number;
            past_due_count: number;
            paused_count: number;
            suspended_count: number;
            trialing_count: number;
            unpaid_count: number;
        };
        /** @enum {string} */
        SubscriptionStatus: "incomplete" | "trialing" | "active" | "past_due" | "suspended" | "paused" | "cancelled" | "expired";
        /** @enum {string} */
        SubscriptionType: "recurring_card" | "manual_cash" | "manual_bank" | "annual" | "internet_only";
        SuccessRate: {
            attempts: number;
            hard_declines: number;
            needs_customer: number;
            provider: components["schemas"]["ProviderName"];
            soft_declines: number;
            succeeded: number;
            success_rate: components["schemas"]["Decimal"];
        };
        TaxAmount: {
            amount: components["schemas"]["Money"];
            base: components["schemas"]["Money"];
            name: string | null;
            rate: components["schemas"]["Decimal"];
        };
        TaxExemption: {
            id: components["schemas"]["UUID"];
            tax_number: string | null;
            type: string;
            valid_until: components["schemas"]["LocalDate"] | null;
            verified: boolean;
            verified_at: components["schemas"]["Instant"] | null;
            verified_by: string | null;
            version: number;
        };
        TaxExemptionInput: {
            tax_number?: string | null;
            type: string;
            valid_until?: components["schemas"]["LocalDate"] | null;
            verified?: boolean;
        };
        TaxFactors: {
            exempt: boolean;
            price_of_one: components["schemas"]["Decimal"];
            tax_of_one: components["schemas"]["Decimal"];
        };
        TaxRule: {
            active: boolean;
            compound: boolean;
            country: string;
            id: components["schemas"]["UUID"];
            inclusive: boolean;
            name: string;
            priority: number;
            rate: components["schemas"]["Decimal"];
            state: string | null;
            valid_from: components["schemas"]["LocalDate"] | null;
            valid_until: components["schemas"]["LocalDate"] | null;
            version: number;
        };
        TaxRuleInput: {
            active?: boolean | null;
            compound?: boolean;
            country: string;
            inclusive?: boolean;
            name: string;
            priority?: number;
            rate: components["schemas"]["Decimal"];
            state?: string | null;
            valid_from?: components["schemas"]["LocalDate"] | null;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        TaxRuleInputPatch: {
            active?: boolean | null;
            compound?: boolean;
            country?: string;
            inclusive?: boolean;
            name?: string;
            priority?: number;
            rate?: components["schemas"]["Decimal"];
            state?: string | null;
            valid_from?: components["schemas"]["LocalDate"] | null;
            valid_until?: components["schemas"]["LocalDate"] | null;
        };
        Terms: {
            actor: string;
            created_at: components["schemas"]["Instant"];
            currency: components["schemas"]["Currency"];
            cycle: components["schemas"]["Cycle"];
            effective_from: components["schemas"]["LocalDate"];
            effective_to: components["schemas"]["LocalDate"] | null;
            id: components["schemas"]["UUID"];
            items: components["schemas"]["Item"][];
            plan: components["schemas"]["PlanTerms"] | null;
            reason: string;
            vat_rate: components["schemas"]["Decimal"] | null;
        };
        TrialBalance: {
            accounts: components["schemas"]["AccountTotal"][];
            currency: components["schemas"]["Currency"];
            total_credit: components["schemas"]["Money"];
            total_debit: components["schemas"]["Money"];
        };
        /** @enum {string} */
        UblProfile: "basic" | "commercial" | "e_arsiv";
        Unblocked: {
            cards: number;
        };
        Unblocking: {
            blocked_reason: string;
            provider?: components["schemas"]["ProviderName"] | null;
        };
        Upload: string;
        Usage: {
            created_at: components["schemas"]["Instant"];
            credits?: number;
            customer_id: components["schemas"]["UUID"];
            date: components["schemas"]["LocalDate"];
            description: string | null;
            from_credits: number;
            from_quota: number;
            id: components["schemas"]["UUID"];
            quantity: number;
            quota_remaining?: number;
            reference: string | null;
            returned_at: components["schemas"]["Instant"] | null;
        };
        UsageInput: {
            description?: string | null;
            quantity: number;
            reference?: string | null;
        };
        User: {
            active: boolean;
            created_at: components["schemas"]["Instant"];
            customer_id: components["schemas"]["UUID"] | null;
            email: string;
            id: components["schemas"]["UUID"];
            name: string | null;
            role: components["schemas"]["Role"];
            version: number;
        };
        UserInput: {
            active?: boolean | null;
            customer_id?: components["schemas"]["UUID"] | null;
            email: string;
            name?: string | null;
            password?: string | null;
            role: components["schemas"]["Role"];
        };
        UserInputPatch: {
            active?: boolean | null;
            customer_id?: components["schemas"]["UUID"] | null;
            email?: string;
            name?: string | null;
            password?: string | null;
            role?: components["schemas"]["Role"];
        };
        UUID: string;
        VatLine: {
            base: components["schemas"]["Money"];
            currency: components["schemas"]["Currency"];
            month: string;
            name: string | null;
            rate: components["schemas"]["Decimal"];
            tax: components["schemas"]["Money"];
        };
        Violation: {
            account_no: string | null;
            currency: components["schemas"]["Currency"];
            customer_id: components["schemas"]["UUID"];
            customer_name: string;
            days_since_issue: number;
            days_since_payment: number | null;
            deadline: components["schemas"]["LocalDate"];
            fiscal_invoice: boolean;
            invoice_id: components["schemas"]["UUID"];
            issue_date: components["schemas"]["LocalDate"];
            number: string;
            paid_on: components["schemas"]["LocalDate"] | null;
            site_name: string | null;
            subscription_id: components["schemas"]["UUID"] | null;
            total: components["schemas"]["Money"];
        };
        WaitingChange: {
            cycle: components["schemas"]["Cycle"];
            effective_date: components["schemas"]["LocalDate"] | null;
            invoice_id: components["schemas"]["UUID"] | null;
            mode: components["schemas"]["PlanChangeMode"];
            plan_code: string | null;
            plan_id: components["schemas"]["UUID"] | null;
        };
        WaitingRise: {
            effective_from: components["schemas"]["LocalDate"];
            percent: components["schemas"]["Decimal"];
        };
        Waiver: {
            fee_invoice_id: components["schemas"]["UUID"];
            reason: string;
        };
        WebhookDelivery: {
            attempts: number;
            created_at: components["schemas"]["Instant"];
            endpoint_id: components["schemas"]["UUID"];
            error: string | null;
            event_id: components["schemas"]["UUID"];
            id: components["schemas"]["UUID"];
            last_attempt_at: components["schemas"]["Instant"] | null;
            next_at: components["schemas"]["Instant"] | null;
            payload: string;
            response_status: number | null;
            status: components["schemas"]["WebhookDeliveryStatus"];
            type: string;
        };
        /** @enum {string} */
        WebhookDeliveryStatus: "pending" | "delivered" | "failed";
        WebhookEndpoint: {
            active: boolean;
            created_at: components["schemas"]["Instant"];
            description: string | null;
            disabled_reason: string | null;
            events: string[];
            id: components["schemas"]["UUID"];
            media_type: components["schemas"]["WebhookMediaType"];
            secret: string | null;
            url: string;
            version: number;
        };
        WebhookEndpointInput: {
            active?: boolean | null;
            description?: string | null;
            events?: string[] | null;
            media_type?: components["schemas"]["WebhookMediaType"] | null;
            url: string;
        };
        WebhookEndpointInputPatch: {
            active?: boolean | null;
            description?: string | null;
            events?: string[] | null;
            media_type?: components["schemas"]["WebhookMediaType"] | null;
            url?: string;
        };
        /** @enum {string} */
        WebhookMediaType: "json" | "cloudevents";
    };
    responses: {
        Problem: {
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: {
        IdempotencyKey: string;
        IfMatch: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export interface operations {
    "GET /health": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
        };
    };
    "GET /v1/api-keys": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageApiKeyView"];
                };
            };
        };
    };
    "POST /v1/api-keys": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApiKey"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["ApiKey"];
                };
            };
        };
    };
    "DELETE /v1/api-keys/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "GET /v1/audit": {
        parameters: {
            query?: {
                action?: string;
                actor?: string;
                cursor?: string;
                limit?: number;
                record_id?: components["schemas"]["UUID"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageAuditEntry"];
                };
            };
        };
    };
    "POST /v1/auth/login": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignIn"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
        };
    };
    "GET /v1/auth/me": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Identity"];
                };
            };
        };
    };
    "POST /v1/auth/password": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordChange"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
        };
    };
    "GET /v1/bank-accounts": {
        parameters: {
            query?: {
                archived?: boolean;
                country?: string;
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBankAccountData"];
                };
            };
        };
    };
    "POST /v1/bank-accounts": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BankAccountInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["BankAccount"];
                };
            };
        };
    };
    "PATCH /v1/bank-accounts/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BankAccountInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankAccount"];
                };
            };
        };
    };
    "GET /v1/bank-lines": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                statement_id?: components["schemas"]["UUID"];
                status?: components["schemas"]["BankLineStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBankLine"];
                };
            };
        };
    };
    "POST /v1/bank-lines/{id}/confirm": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BankConfirmation"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankLine"];
                };
            };
        };
    };
    "POST /v1/bank-lines/{id}/ignore": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankLine"];
                };
            };
        };
    };
    "POST /v1/bank-lines/{id}/match": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankLine"];
                };
            };
        };
    };
    "POST /v1/bank-lines/{id}/undo": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BankUndoing"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankLine"];
                };
            };
        };
    };
    "GET /v1/bank-mappings": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBankMapping"];
                };
            };
        };
    };
    "POST /v1/bank-mappings": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BankMappingInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["BankMapping"];
                };
            };
        };
    };
    "DELETE /v1/bank-mappings/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "GET /v1/bank-statements": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageView"];
                };
            };
        };
    };
    "POST /v1/bank-statements": {
        parameters: {
            query?: {
                column?: string[];
                currency?: components["schemas"]["Currency"];
                date_order?: components["schemas"]["DateOrder"];
                decimal?: components["schemas"]["DecimalMark"];
                encoding?: string;
                header_row?: number;
                record?: boolean;
                separator?: string;
                sheet?: string;
            };
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SheetUpload"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["BankStatement"];
                };
            };
        };
    };
    "GET /v1/bank-statements/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BankStatement"];
                };
            };
        };
    };
    "POST /v1/bank-statements/preview": {
        parameters: {
            query?: {
                column?: string[];
                date_order?: components["schemas"]["DateOrder"];
                decimal?: components["schemas"]["DecimalMark"];
                encoding?: string;
                header_row?: number;
                separator?: string;
                sheet?: string;
            };
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SheetUpload"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SheetPreview"];
                };
            };
        };
    };
    "GET /v1/billing-runs": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBillingRun"];
                };
            };
        };
    };
    "POST /v1/billing-runs": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RunInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BillingRun"] | components["schemas"]["DryRun"];
                };
            };
        };
    };
    "GET /v1/billing-runs/{date}": {
        parameters: {
            query?: never;
            path: {
                date: components["schemas"]["LocalDate"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BillingRun"];
                };
            };
        };
    };
    "GET /v1/blocked-cards": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBlockedCards"];
                };
            };
        };
    };
    "POST /v1/blocked-cards/unblock": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Unblocking"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Unblocked"];
                };
            };
        };
    };
    "POST /v1/callbacks/{name}": {
        parameters: {
            query?: never;
            path: {
                name: components["schemas"]["ProviderName"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            200: {
                content: {
                    "text/plain": string;
                };
            };
        };
    };
    "POST /v1/card-setups": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCardSetup"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["CardSetup"];
                };
            };
        };
    };
    "GET /v1/card-setups/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CardSetup"];
                };
            };
        };
    };
    "GET /v1/card-setups/{id}/return": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "POST /v1/card-setups/{id}/return": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "GET /v1/change-requests": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["ChangeRequestStatus"];
                subscription_id?: components["schemas"]["UUID"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageChangeRequest"];
                };
            };
        };
    };
    "POST /v1/change-requests": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewChangeRequest"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["ChangeRequest"];
                };
            };
        };
    };
    "GET /v1/change-requests/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ChangeRequest"];
                };
            };
        };
    };
    "POST /v1/change-requests/{id}/approve": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Approval"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ChangeRequest"];
                };
            };
        };
    };
    "POST /v1/change-requests/{id}/reject": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Reason"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ChangeRequest"];
                };
            };
        };
    };
    "POST /v1/change-requests/{id}/withdraw": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ChangeRequest"];
                };
            };
        };
    };
    "POST /v1/charges": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCharge"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "GET /v1/checkouts": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["CheckoutStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCheckoutView"];
                };
            };
        };
    };
    "POST /v1/checkouts": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCheckout"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Checkout"];
                };
            };
        };
    };
    "GET /v1/checkouts/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Checkout"];
                };
            };
        };
    };
    "POST /v1/checkouts/{id}/cancel": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Checkout"];
                };
            };
        };
    };
    "GET /v1/checkouts/{id}/return": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "POST /v1/checkouts/{id}/return": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "GET /v1/compliance/overdue-invoices": {
        parameters: {
            query?: {
                all?: boolean;
                counted_from?: components["schemas"]["FiscalOccasion"] & unknown;
                cursor?: string;
                due_soon?: boolean;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageViolation"];
                };
            };
        };
    };
    "GET /v1/compliance/price-check": {
        parameters: {
            query: {
                country?: string;
                price: components["schemas"]["Decimal"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PriceCheck"];
                };
            };
        };
    };
    "GET /v1/compliance/summary": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ComplianceSummary"];
                };
            };
        };
    };
    "GET /v1/coupons": {
        parameters: {
            query?: {
                active?: boolean;
                code?: string;
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCoupon"];
                };
            };
        };
    };
    "POST /v1/coupons": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouponInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
        };
    };
    "GET /v1/coupons/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
        };
    };
    "PATCH /v1/coupons/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouponInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
        };
    };
    "GET /v1/coupons/{id}/uses": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageUseView"];
                };
            };
        };
    };
    "POST /v1/coupons/validate": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouponCheck"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CouponWorth"];
                };
            };
        };
    };
    "GET /v1/credit-notes": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCreditNote"];
                };
            };
        };
    };
    "GET /v1/credit-notes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CreditNote"];
                };
            };
        };
    };
    "GET /v1/credit-notes/{id}/pdf": {
        parameters: {
            query?: {
                language?: components["schemas"]["Language"];
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/pdf": unknown;
                };
            };
        };
    };
    "GET /v1/credit-notes/{id}/ubl": {
        parameters: {
            query?: {
                date?: components["schemas"]["LocalDate"];
                exemption_code?: string;
                exemption_reason?: string;
                number?: string;
                profile?: components["schemas"]["UblProfile"];
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/xml": unknown;
                };
            };
        };
    };
    "GET /v1/credit-packs": {
        parameters: {
            query?: {
                archived?: boolean;
                country?: string;
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCreditPack"];
                };
            };
        };
    };
    "POST /v1/credit-packs": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditPackInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["CreditPack"];
                };
            };
        };
    };
    "PATCH /v1/credit-packs/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditPackInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CreditPack"];
                };
            };
        };
    };
    "GET /v1/currencies": {
        parameters: {
            query?: {
                active?: boolean;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCurrencyView"];
                };
            };
        };
    };
    "PATCH /v1/currencies/{code}": {
        parameters: {
            query?: never;
            path: {
                code: components["schemas"]["Currency"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CurrencyEditPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CurrencyView"];
                };
            };
        };
    };
    "GET /v1/customers": {
        parameters: {
            query?: {
                cursor?: string;
                email?: string;
                external_id?: string;
                limit?: number;
                search?: string;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCustomer"];
                };
            };
        };
    };
    "POST /v1/customers": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CustomerInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
        };
    };
    "GET /v1/customers/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
        };
    };
    "DELETE /v1/customers/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/customers/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CustomerInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Customer"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/balance": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CustomerBalance"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/credit-purchases": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditOrder"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["CreditOrderView"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/credit-purchases/preview": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditOrder"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CreditOrderPreview"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/credits": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCreditMovement"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/credits": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditAdjustment"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["CreditMovement"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/entitlements": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Entitlements"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/erase": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Erasure"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/export": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PersonalDataExport"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/payment-methods": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PagePaymentMethodView"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/payment-methods": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPaymentMethod"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["PaymentMethod"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/portal-links": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPortalLink"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["PortalLink"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/sites": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageSite"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/sites": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SiteInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Site"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/statement": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"];
                from?: components["schemas"]["LocalDate"] & unknown;
                to?: components["schemas"]["LocalDate"] & unknown;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["CustomerStatement"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/tax-exemption": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["TaxExemption"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/tax-exemption": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaxExemptionInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["TaxExemption"];
                };
            };
        };
    };
    "GET /v1/customers/{id}/usage": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageUsageView"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/usage": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UsageInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Usage"];
                };
            };
        };
    };
    "POST /v1/customers/{id}/usage/{usageId}/return": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
                usageId: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Usage"];
                };
            };
        };
    };
    "GET /v1/disputes": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                payment_id?: components["schemas"]["UUID"];
                status?: components["schemas"]["DisputeStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageDispute"];
                };
            };
        };
    };
    "POST /v1/disputes": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDispute"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Dispute"];
                };
            };
        };
    };
    "GET /v1/disputes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Dispute"];
                };
            };
        };
    };
    "PATCH /v1/disputes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DisputeEdit"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Dispute"];
                };
            };
        };
    };
    "POST /v1/disputes/{id}/close": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DisputeOutcome"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Dispute"];
                };
            };
        };
    };
    "POST /v1/disputes/{id}/overturn": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Dispute"];
                };
            };
        };
    };
    "GET /v1/dual-runs": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageImportReport"];
                };
            };
        };
    };
    "POST /v1/dual-runs": {
        parameters: {
            query?: {
                billing_day?: number;
                column?: string[];
                date_order?: components["schemas"]["DateOrder"];
                decimal?: components["schemas"]["DecimalMark"];
                encoding?: string;
                header_row?: number;
                separator?: string;
                sheet?: string;
                skip_bad_rows?: boolean;
                type?: components["schemas"]["SheetType"];
                year?: number;
                zero?: components["schemas"]["SheetMark"];
            };
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SheetUpload"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            202: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
        };
    };
    "GET /v1/dunning-cases": {
        parameters: {
            query?: {
                awaiting_release?: boolean;
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["DunningCaseStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageCaseView"];
                };
            };
        };
    };
    "GET /v1/dunning-cases/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["DunningCase"];
                };
            };
        };
    };
    "POST /v1/dunning-cases/{id}/hold": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Promise"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["DunningCase"];
                };
            };
        };
    };
    "POST /v1/dunning-cases/{id}/retry": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["DunningCase"];
                };
            };
        };
    };
    "POST /v1/dunning-cases/{id}/waive-fee": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Waiver"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["DunningCase"];
                };
            };
        };
    };
    "GET /v1/dunning-policies": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PagePolicy"];
                };
            };
        };
    };
    "POST /v1/dunning-policies": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DunningPolicyInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["DunningPolicy"];
                };
            };
        };
    };
    "PATCH /v1/dunning-policies/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DunningPolicyInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PolicyEdited"];
                };
            };
        };
    };
    "POST /v1/dunning-releases": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReleaseInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Released"];
                };
            };
        };
    };
    "GET /v1/exchange-rates": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"];
                cursor?: string;
                from?: components["schemas"]["LocalDate"];
                limit?: number;
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageExchangeRate"];
                };
            };
        };
    };
    "POST /v1/exchange-rates": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RateInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["ExchangeRate"];
                };
            };
        };
    };
    "POST /v1/exchange-rates/fetch": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RateFetch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["RateImport"];
                };
            };
        };
    };
    "POST /v1/exchange-rates/import": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["RateImport"];
                };
            };
        };
    };
    "GET /v1/exports/invoices": {
        parameters: {
            query?: {
                customer_id?: components["schemas"]["UUID"];
                decimal?: components["schemas"]["DecimalMark"];
                format?: components["schemas"]["ExportFormat"];
                from?: components["schemas"]["LocalDate"];
                kind?: string;
                number?: string;
                rate_missing?: boolean;
                status?: components["schemas"]["InvoiceStatus"];
                subscription_id?: components["schemas"]["UUID"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": unknown;
                    "text/csv": unknown;
                };
            };
        };
    };
    "GET /v1/exports/journal": {
        parameters: {
            query?: {
                account?: components["schemas"]["Account"];
                currency?: components["schemas"]["Currency"];
                customer_id?: components["schemas"]["UUID"];
                decimal?: components["schemas"]["DecimalMark"];
                format?: components["schemas"]["ExportFormat"];
                from?: components["schemas"]["LocalDate"];
                invoice_id?: components["schemas"]["UUID"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": unknown;
                    "text/csv": unknown;
                };
            };
        };
    };
    "GET /v1/exports/payments": {
        parameters: {
            query?: {
                customer_id?: components["schemas"]["UUID"];
                decimal?: components["schemas"]["DecimalMark"];
                format?: components["schemas"]["ExportFormat"];
                from?: components["schemas"]["LocalDate"];
                invoice_id?: components["schemas"]["UUID"];
                method?: components["schemas"]["CollectionMethod"];
                needs_review?: boolean;
                status?: components["schemas"]["PaymentStatus"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": unknown;
                    "text/csv": unknown;
                };
            };
        };
    };
    "GET /v1/exports/subscriptions": {
        parameters: {
            query?: {
                collection?: components["schemas"]["CollectionMethod"];
                customer_id?: components["schemas"]["UUID"];
                decimal?: components["schemas"]["DecimalMark"];
                format?: components["schemas"]["ExportFormat"];
                managed_by?: string;
                plan_id?: components["schemas"]["UUID"];
                search?: string;
                site_id?: components["schemas"]["UUID"];
                status?: components["schemas"]["SubscriptionStatus"];
                type?: components["schemas"]["SubscriptionType"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": unknown;
                    "text/csv": unknown;
                };
            };
        };
    };
    "GET /v1/fiscal-requests": {
        parameters: {
            query?: {
                cursor?: string;
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["FiscalRequestStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageFiscalRequest"];
                };
            };
        };
    };
    "POST /v1/fiscal-requests": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewFiscalRequest"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["FiscalRequest"];
                };
            };
        };
    };
    "POST /v1/fiscal-requests/{id}/cancel": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Reason"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["FiscalRequest"];
                };
            };
        };
    };
    "POST /v1/fiscal-requests/{id}/retry": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["FiscalRequest"];
                };
            };
        };
    };
    "GET /v1/imports": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageImportReport"];
                };
            };
        };
    };
    "POST /v1/imports": {
        parameters: {
            query?: {
                billing_day?: number;
                column?: string[];
                date_order?: components["schemas"]["DateOrder"];
                decimal?: components["schemas"]["DecimalMark"];
                dry_run?: boolean;
                encoding?: string;
                header_row?: number;
                separator?: string;
                sheet?: string;
                skip_bad_rows?: boolean;
                type?: components["schemas"]["SheetType"];
                year?: number;
                zero?: components["schemas"]["SheetMark"];
            };
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SheetUpload"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            201: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            202: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
        };
    };
    "GET /v1/imports/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
        };
    };
    "POST /v1/imports/preview": {
        parameters: {
            query?: {
                billing_day?: number;
                column?: string[];
                date_order?: components["schemas"]["DateOrder"];
                decimal?: components["schemas"]["DecimalMark"];
                encoding?: string;
                header_row?: number;
                separator?: string;
                sheet?: string;
                skip_bad_rows?: boolean;
                type?: components["schemas"]["SheetType"];
                year?: number;
                zero?: components["schemas"]["SheetMark"];
            };
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SheetUpload"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SheetPreview"];
                };
            };
        };
    };
    "GET /v1/invoices": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                from?: components["schemas"]["LocalDate"];
                kind?: string;
                limit?: number;
                number?: string;
                rate_missing?: boolean;
                status?: components["schemas"]["InvoiceStatus"];
                subscription_id?: components["schemas"]["UUID"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageInvoice"];
                };
            };
        };
    };
    "POST /v1/invoices": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DraftInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "GET /v1/invoices/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "DELETE /v1/invoices/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/invoices/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DraftInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/apply-balance": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BalanceInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/cancel": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CloseInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/collections": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CloseInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/credit-notes": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CreditNoteInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["CreditNote"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/duplicate": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/exchange-rate": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/fiscal-document": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FiscalDocumentInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/fiscal-document/correct": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FiscalDocumentInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "GET /v1/invoices/{id}/fiscal-document/pdf": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/pdf": unknown;
                };
            };
        };
    };
    "POST /v1/invoices/{id}/issue": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/lines": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LineInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/lines/{number}/remove": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
                number: number;
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "GET /v1/invoices/{id}/pdf": {
        parameters: {
            query?: {
                language?: components["schemas"]["Language"];
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/pdf": unknown;
                };
            };
        };
    };
    "POST /v1/invoices/{id}/receipts": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
        };
    };
    "POST /v1/invoices/{id}/send": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "GET /v1/invoices/{id}/ubl": {
        parameters: {
            query?: {
                date?: components["schemas"]["LocalDate"];
                exemption_code?: string;
                exemption_reason?: string;
                number?: string;
                profile?: components["schemas"]["UblProfile"];
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/xml": unknown;
                };
            };
        };
    };
    "POST /v1/invoices/{id}/write-off": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CloseInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "GET /v1/ledger/entries": {
        parameters: {
            query?: {
                account?: components["schemas"]["Account"];
                currency?: components["schemas"]["Currency"];
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                from?: components["schemas"]["LocalDate"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageLedgerEntry"];
                };
            };
        };
    };
    "GET /v1/ledger/trial-balance": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"] & unknown;
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["TrialBalance"];
                };
            };
        };
    };
    "GET /v1/mail": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["MailStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageMessageView"];
                };
            };
        };
    };
    "GET /v1/mail-templates": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageMailTemplate"];
                };
            };
        };
    };
    "DELETE /v1/mail-templates/{kind}/{language}": {
        parameters: {
            query?: never;
            path: {
                kind: components["schemas"]["MailKind"];
                language: components["schemas"]["Language"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["MailTemplate"];
                };
            };
        };
    };
    "PATCH /v1/mail-templates/{kind}/{language}": {
        parameters: {
            query?: never;
            path: {
                kind: components["schemas"]["MailKind"];
                language: components["schemas"]["Language"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailTemplateInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["MailTemplate"];
                };
            };
        };
    };
    "POST /v1/mail-templates/{kind}/{language}/preview": {
        parameters: {
            query?: never;
            path: {
                kind: components["schemas"]["MailKind"];
                language: components["schemas"]["Language"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MailTemplateInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["MailPreview"];
                };
            };
        };
    };
    "POST /v1/mail/{id}/give-up": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Mail"];
                };
            };
        };
    };
    "POST /v1/mail/{id}/resend": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Mail"];
                };
            };
        };
    };
    "GET /v1/mail/status": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["MailState"];
                };
            };
        };
    };
    "GET /v1/pay/{id}/{key}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
                key: string;
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "POST /v1/pay/{id}/{key}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
                key: string;
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "GET /v1/payment-methods/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PaymentMethod"];
                };
            };
        };
    };
    "DELETE /v1/payment-methods/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/payment-methods/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentMethodEdit"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PaymentMethod"];
                };
            };
        };
    };
    "POST /v1/payment-methods/{id}/unblock": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PaymentMethod"];
                };
            };
        };
    };
    "GET /v1/payments": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                from?: components["schemas"]["LocalDate"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                method?: components["schemas"]["CollectionMethod"];
                needs_review?: boolean;
                status?: components["schemas"]["PaymentStatus"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PagePaymentView"];
                };
            };
        };
    };
    "POST /v1/payments": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewPayment"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "GET /v1/payments/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "POST /v1/payments/{id}/capture": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Capture"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "POST /v1/payments/{id}/refunds": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRefund"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
        };
    };
    "POST /v1/payments/{id}/resolve": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Finding"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "POST /v1/payments/{id}/reverse": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Reason"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "POST /v1/payments/{id}/void": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
        };
    };
    "GET /v1/payouts": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                provider?: components["schemas"]["ProviderName"];
                status?: components["schemas"]["PayoutStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PagePayout"];
                };
            };
        };
    };
    "POST /v1/payouts": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PayoutLine"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Payout"];
                };
            };
        };
    };
    "GET /v1/plans": {
        parameters: {
            query?: {
                archived?: boolean;
                country?: string;
                currency?: components["schemas"]["Currency"];
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                subscription_id?: components["schemas"]["UUID"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PagePlanView"];
                };
            };
        };
    };
    "POST /v1/plans": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
        };
    };
    "GET /v1/plans/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
        };
    };
    "PATCH /v1/plans/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
        };
    };
    "POST /v1/plans/{id}/archive": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
        };
    };
    "POST /v1/portal/link-requests": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkRequest"];
            };
        };
        responses: {
            202: {
                content: {
                    "application/json": components["schemas"]["LinkPromise"];
                };
            };
        };
    };
    "POST /v1/portal/sessions": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkSecret"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PortalSession"];
                };
            };
        };
    };
    "GET /v1/price-changes": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageBulkPriceChange"];
                };
            };
        };
    };
    "POST /v1/price-changes": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkPriceInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["BulkPriceChange"];
                };
            };
        };
    };
    "GET /v1/price-changes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BulkPriceChange"];
                };
            };
        };
    };
    "POST /v1/price-changes/preview": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkPriceInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PriceChangePreview"];
                };
            };
        };
    };
    "GET /v1/provider-readings": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageReadingView"];
                };
            };
        };
    };
    "POST /v1/provider-readings": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageReadingView"];
                };
            };
        };
    };
    "GET /v1/provider-transactions": {
        parameters: {
            query?: {
                cursor?: string;
                differs?: boolean;
                limit?: number;
                payment_id?: components["schemas"]["UUID"];
                provider?: components["schemas"]["ProviderName"];
                status?: components["schemas"]["ProviderTransactionStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageProviderTransaction"];
                };
            };
        };
    };
    "POST /v1/provider-transactions/{id}/explain": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderDifferenceExplanation"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ProviderTransaction"];
                };
            };
        };
    };
    "GET /v1/providers": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageProviderView"];
                };
            };
        };
    };
    "PATCH /v1/providers/{name}": {
        parameters: {
            query?: never;
            path: {
                name: components["schemas"]["ProviderName"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
        };
    };
    "POST /v1/providers/{name}/resume": {
        parameters: {
            query?: never;
            path: {
                name: components["schemas"]["ProviderName"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
        };
    };
    "POST /v1/providers/reseal": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Resealed"];
                };
            };
        };
    };
    "GET /v1/quotes": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["QuoteStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageQuote"];
                };
            };
        };
    };
    "POST /v1/quotes": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["QuoteInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "GET /v1/quotes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "PATCH /v1/quotes/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["QuoteInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "POST /v1/quotes/{id}/accept": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Signature"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "POST /v1/quotes/{id}/convert": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Conversion"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Invoice"];
                };
            };
        };
    };
    "POST /v1/quotes/{id}/decline": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Refusal"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "POST /v1/quotes/{id}/duplicate": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "GET /v1/quotes/{id}/pdf": {
        parameters: {
            query?: {
                language?: components["schemas"]["Language"];
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/pdf": unknown;
                };
            };
        };
    };
    "POST /v1/quotes/{id}/send": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Quote"];
                };
            };
        };
    };
    "GET /v1/receipts": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["ReceiptStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageReceipt"];
                };
            };
        };
    };
    "GET /v1/receipts/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
        };
    };
    "POST /v1/receipts/{id}/approve": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReceiptApproval"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
        };
    };
    "GET /v1/receipts/{id}/file": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    "POST /v1/receipts/{id}/reject": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Reason"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
        };
    };
    "GET /v1/refunds": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                needs_review?: boolean;
                payment_id?: components["schemas"]["UUID"];
                status?: components["schemas"]["RefundStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageRefundView"];
                };
            };
        };
    };
    "GET /v1/refunds/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
        };
    };
    "POST /v1/refunds/{id}/resolve": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RefundFinding"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Refund"];
                };
            };
        };
    };
    "GET /v1/reports/dunning": {
        parameters: {
            query?: {
                from?: components["schemas"]["LocalDate"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageRecovery"];
                };
            };
        };
    };
    "GET /v1/reports/providers": {
        parameters: {
            query?: {
                from?: components["schemas"]["LocalDate"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageSuccessRate"];
                };
            };
        };
    };
    "GET /v1/reports/receivables": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"] & unknown;
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Receivables"];
                };
            };
        };
    };
    "GET /v1/reports/revenue": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"];
                from?: components["schemas"]["LocalDate"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageRevenueMonth"];
                };
            };
        };
    };
    "GET /v1/reports/vat": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"];
                from?: components["schemas"]["LocalDate"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageVatLine"];
                };
            };
        };
    };
    "GET /v1/sandbox/card-setups/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "POST /v1/sandbox/card-setups/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            201: {
                content?: never;
            };
        };
    };
    "GET /v1/sandbox/charges": {
        parameters: {
            query?: {
                cursor?: string;
                invoice_id?: components["schemas"]["UUID"];
                limit?: number;
                refunds?: boolean;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageMoneyTaken"];
                };
            };
        };
    };
    "GET /v1/sandbox/checkouts/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "text/html; charset=UTF-8": string;
                };
            };
        };
    };
    "POST /v1/sandbox/checkouts/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Upload"];
            };
        };
        responses: {
            201: {
                content?: never;
            };
        };
    };
    "GET /v1/sandbox/clock": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SandboxClock"];
                };
            };
        };
    };
    "POST /v1/sandbox/clock": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SandboxClock"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SandboxClock"];
                };
            };
        };
    };
    "GET /v1/sandbox/mail": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                to?: string;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageMessageView"];
                };
            };
        };
    };
    "GET /v1/settings/company": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Company"];
                };
            };
        };
    };
    "PATCH /v1/settings/company": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CompanyInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Company"];
                };
            };
        };
    };
    "GET /v1/settings/fiscal": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["FiscalSettings"];
                };
            };
        };
    };
    "PATCH /v1/settings/fiscal": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["FiscalSettingsInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["FiscalSettings"];
                };
            };
        };
    };
    "GET /v1/settings/parasut": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ParasutAccount"];
                };
            };
        };
    };
    "PATCH /v1/settings/parasut": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ParasutAccountInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ParasutAccount"];
                };
            };
        };
    };
    "GET /v1/settings/pdf": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["LetterheadView"];
                };
            };
        };
    };
    "PATCH /v1/settings/pdf": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LetterheadInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["LetterheadView"];
                };
            };
        };
    };
    "GET /v1/settings/self-service": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SelfServiceRules"];
                };
            };
        };
    };
    "PATCH /v1/settings/self-service": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EditPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SelfServiceRules"];
                };
            };
        };
    };
    "GET /v1/sites": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                search?: string;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageSite"];
                };
            };
        };
    };
    "GET /v1/sites/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Site"];
                };
            };
        };
    };
    "DELETE /v1/sites/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/sites/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SiteInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Site"];
                };
            };
        };
    };
    "GET /v1/stats/mrr-movement": {
        parameters: {
            query?: {
                currency?: components["schemas"]["Currency"];
                from?: components["schemas"]["LocalDate"];
                to?: components["schemas"]["LocalDate"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageMrrMonth"];
                };
            };
        };
    };
    "GET /v1/stats/subscriptions": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SubscriptionStats"];
                };
            };
        };
    };
    "GET /v1/subscriptions": {
        parameters: {
            query?: {
                collection?: components["schemas"]["CollectionMethod"];
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
                managed_by?: string;
                plan_id?: components["schemas"]["UUID"];
                search?: string;
                site_id?: components["schemas"]["UUID"];
                status?: components["schemas"]["SubscriptionStatus"];
                type?: components["schemas"]["SubscriptionType"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageSubscriptionView"];
                };
            };
        };
    };
    "POST /v1/subscriptions": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSubscription"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "GET /v1/subscriptions/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "DELETE /v1/subscriptions/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/subscriptions/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SubscriptionEditPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "GET /v1/subscriptions/{id}/add-ons": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageAddOnView"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/add-ons": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddOnInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["AddOnView"];
                };
            };
        };
    };
    "DELETE /v1/subscriptions/{id}/add-ons/{addOnId}": {
        parameters: {
            query?: never;
            path: {
                addOnId: components["schemas"]["UUID"];
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "POST /v1/subscriptions/{id}/add-ons/{addOnId}/end": {
        parameters: {
            query?: never;
            path: {
                addOnId: components["schemas"]["UUID"];
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddOnEnd"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["AddOnView"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/add-ons/preview": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AddOnInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["AddOnView"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/cancel": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Cancellation"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/coupon": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CouponCode"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/extend": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Extension"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "GET /v1/subscriptions/{id}/extensions": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageExtensionRecord"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/pause": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PauseInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "GET /v1/subscriptions/{id}/periods": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageScheduledPeriod"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/periods/{start}/bill": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
                start: components["schemas"]["LocalDate"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ScheduledPeriod"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/plan-changes": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanChangeInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["PlanChange"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/plan-changes/preview": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanChangeInput"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PlanChange"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/plan-changes/withdraw": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/renew": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/resume": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "GET /v1/subscriptions/{id}/terms": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageTermsView"];
                };
            };
        };
    };
    "POST /v1/subscriptions/{id}/uncancel": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Subscription"];
                };
            };
        };
    };
    "POST /v1/subscriptions/preview": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSubscription"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["SubscriptionPreview"];
                };
            };
        };
    };
    "GET /v1/system/backlog": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["BacklogView"];
                };
            };
        };
    };
    "GET /v1/system/parked-events": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: components["schemas"]["ParkedEventStatus"];
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageParkedEvent"];
                };
            };
        };
    };
    "POST /v1/system/parked-events/{id}/discard": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ParkedEvent"];
                };
            };
        };
    };
    "POST /v1/system/parked-events/{id}/replay": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["ParkedEvent"];
                };
            };
        };
    };
    "GET /v1/system/reconciliation": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["Reconciliation"];
                };
            };
        };
    };
    "GET /v1/system/settled-findings": {
        parameters: {
            query?: {
                cursor?: string;
                customer_id?: components["schemas"]["UUID"];
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageSettledFinding"];
                };
            };
        };
    };
    "POST /v1/system/settled-findings": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SettlementInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["SettledFinding"];
                };
            };
        };
    };
    "GET /v1/tax-rules": {
        parameters: {
            query?: {
                country?: string;
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageTaxRule"];
                };
            };
        };
    };
    "POST /v1/tax-rules": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaxRuleInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["TaxRule"];
                };
            };
        };
    };
    "PATCH /v1/tax-rules/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TaxRuleInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["TaxRule"];
                };
            };
        };
    };
    "GET /v1/users": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageUserView"];
                };
            };
        };
    };
    "POST /v1/users": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
        };
    };
    "GET /v1/users/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
        };
    };
    "DELETE /v1/users/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/users/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
        };
    };
    "GET /v1/webhook-deliveries": {
        parameters: {
            query?: {
                cursor?: string;
                endpoint_id?: components["schemas"]["UUID"];
                limit?: number;
                status?: components["schemas"]["WebhookDeliveryStatus"];
                type?: string;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageDelivery"];
                };
            };
        };
    };
    "POST /v1/webhook-deliveries/{id}/redeliver": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
        };
    };
    "GET /v1/webhook-endpoints": {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            path?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["PageEndpointView"];
                };
            };
        };
    };
    "POST /v1/webhook-endpoints": {
        parameters: {
            query?: never;
            path?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookEndpointInput"];
            };
        };
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
        };
    };
    "DELETE /v1/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            204: {
                content?: never;
            };
        };
    };
    "PATCH /v1/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookEndpointInputPatch"];
            };
        };
        responses: {
            200: {
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
        };
    };
    "POST /v1/webhook-endpoints/{id}/rotate-secret": {
        parameters: {
            query?: never;
            path: {
                id: components["schemas"]["UUID"];
            };
        };
        requestBody?: never;
        responses: {
            201: {
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
        };
    };
}
