import { and, eq, sql } from "drizzle-orm";
import type { Account, activity } from "../../db/schema/accounts";
import type { creditEntries } from "../../db/schema/credits";
import { type Invoice, invoices } from "../../db/schema/invoices";
import {
  type Collection,
  type Payment,
  type PaymentMethod,
  payments,
  type Refund,
  refunds,
} from "../../db/schema/payments";
import type { Subscription } from "../../db/schema/subscriptions";
import type { Message } from "../domain/messages";
import { notFound } from "../domain/refusal";
import type { AccountStatus, Actor } from "../domain/types";
import type { WebhookDetails, WebhookType } from "../domain/webhook-events";
import type { Audience } from "../notifications/audiences";
import type { Transaction } from "../platform/database";
import type { Job } from "../platform/jobs";
import { copyOf } from "../platform/plain-data";
import { type PreparedSelect, preparedSelect } from "../platform/prepared-select";
import { SYSTEM } from "./caller";
import { RowSet } from "./row-set";
import type { AccountState, Draft } from "./state";

type Outbox = {
  activity: (typeof activity.$inferInsert)[];
  creditEntries: (typeof creditEntries.$inferInsert)[];
  letters: { audiences: Audience[]; message: Message; invoiceId?: string }[];
  /** Details are asked for on saving, when invoices have their numbers. */
  webhooks: { type: WebhookType; details: () => object }[];
  jobs: Job[];
};

function selectOwn(
  table: typeof invoices | typeof payments | typeof refunds,
): PreparedSelect<{ row: object }[]> {
  const [id, accountId] = [sql.placeholder("id"), sql.placeholder("accountId")];
  return preparedSelect({ row: table }, (database, tables) =>
    database
      .select(tables)
      .from(table)
      .where(and(eq(table.id, id), eq(table.accountId, accountId))),
  );
}

const SELECT_OWN = {
  invoice: selectOwn(invoices),
  payment: selectOwn(payments),
  refund: selectOwn(refunds),
};

/**
 * One locked account inside a transaction. Rules edit it in memory, and `saveChanges` writes
 * any number of them with a fixed number of statements.
 */
export class AccountChange implements AccountState {
  account: Account;
  subscription: Subscription | null;
  collection: Collection | null;
  methods: Draft<PaymentMethod>[];
  openPayment: Draft<Payment> | null;
  now: Date;
  /** Whom the activity records name. */
  actor: Actor = SYSTEM;

  readonly before: Pick<AccountState, "account" | "subscription" | "collection">;
  readonly rows = {
    methods: new RowSet<Draft<PaymentMethod>>(),
    payments: new RowSet<Draft<Payment>>(),
    invoices: new RowSet<Draft<Invoice>>(),
    refunds: new RowSet<Draft<Refund>>(),
  };
  readonly outbox: Outbox = {
    activity: [],
    creditEntries: [],
    letters: [],
    webhooks: [],
    jobs: [],
  };

  constructor(
    readonly tx: Transaction,
    { account, subscription, collection, methods, openPayment, now }: AccountState,
  ) {
    this.before = copyOf({ account, subscription, collection });
    this.account = account;
    this.subscription = subscription;
    this.collection = collection;
    this.methods = methods.map((method) => this.rows.methods.track(method));
    this.openPayment = openPayment && this.rows.payments.track(openPayment);
    this.now = now;
  }

  invoice(id: string): Promise<Draft<Invoice>> {
    return this.find(this.rows.invoices, id, "invoice");
  }

  payment(id: string): Promise<Draft<Payment>> {
    return this.find(this.rows.payments, id, "payment");
  }

  refund(id: string): Promise<Draft<Refund>> {
    return this.find(this.rows.refunds, id, "refund");
  }

  private async find<Row extends { id: string }>(
    set: RowSet<Row>,
    id: string,
    what: keyof typeof SELECT_OWN,
  ): Promise<Row> {
    const known = set.get(id);
    if (known) return known;
    const [found] = await SELECT_OWN[what].run(this.tx, { id, accountId: this.account.id });
    if (!found) throw notFound(what);
    return set.track(found.row as Row);
  }

  /** Adds a sentence to the account's activity. An alert also shows in the Notification center. */
  record(
    summary: string,
    { invoiceId, alert = false }: { invoiceId?: string; alert?: boolean } = {},
  ): void {
    this.outbox.activity.push({
      accountId: this.account.id,
      at: this.now,
      actor: this.actor,
      summary,
      invoiceId,
      alert,
    });
  }

  /** Attaches the PDF of the invoice, if one is named. */
  email(audiences: Audience[], message: Message, invoiceId?: string): void {
    this.outbox.letters.push({ audiences, message, invoiceId });
  }

  tellHostApp<Type extends WebhookType>(type: Type, details: () => WebhookDetails<Type>): void {
    this.outbox.webhooks.push({ type, details });
  }

  enqueue(job: Job): void {
    this.outbox.jobs.push(job);
  }

  /** A deleted account stays deleted, whatever is still being settled for it. */
  setStatus(status: AccountStatus): void {
    const previousStatus = this.account.status;
    if (previousStatus === status || previousStatus === "deleted") return;
    this.account.status = status;
    this.tellHostApp("account.status_changed", () => ({ status, previousStatus }));
  }
}
