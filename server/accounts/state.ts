import { and, asc, eq, isNull, sql } from "drizzle-orm";
import { type Account, accounts } from "../../db/schema/accounts";
import {
  type Collection,
  collections,
  type Payment,
  type PaymentMethod,
  paymentMethods,
  payments,
} from "../../db/schema/payments";
import { type Subscription, subscriptions } from "../../db/schema/subscriptions";
import type { Queryable } from "../platform/database";
import { preparedSelect } from "../platform/prepared-select";
import { runTogether, type Statement } from "../platform/statements";

/** A row that may not be in the database yet, and so has no place in its order. */
export type Draft<Row> = Omit<Row, "seq">;

/** All that an account's billing rules look at. */
export type AccountState = {
  account: Account;
  subscription: Subscription | null;
  /** The invoice that the account owes. */
  collection: Collection | null;
  /** Oldest first, without those removed. */
  methods: Draft<PaymentMethod>[];
  /** The one attempt that is with a provider or waits for the customer. */
  openPayment: Draft<Payment> | null;
  now: Date;
};

/** The one clock that billing reads: the account's test clock, or else real time. */
export function timeOf(account: Pick<Account, "testClock">): Date {
  return account.testClock ?? new Date();
}

const ids = sql.placeholder("accountIds");

const selectAccounts = preparedSelect(
  {
    account: accounts,
    subscription: subscriptions,
    collection: collections,
    openPayment: payments,
  },
  (tx, tables) =>
    tx
      .select(tables)
      .from(accounts)
      .leftJoin(subscriptions, eq(subscriptions.accountId, accounts.id))
      .leftJoin(collections, eq(collections.accountId, accounts.id))
      .leftJoin(
        payments,
        and(
          eq(payments.accountId, accounts.id),
          sql`${payments.status} in ('pending', 'requires_action')`,
        ),
      )
      .where(sql`${accounts.id} = any(${ids})`),
);

const selectMethods = preparedSelect({ method: paymentMethods }, (tx, tables) =>
  tx
    .select(tables)
    .from(paymentMethods)
    .where(and(sql`${paymentMethods.accountId} = any(${ids})`, isNull(paymentMethods.removedAt)))
    .orderBy(asc(paymentMethods.seq)),
);

/** Any statements given as `first` are sent along, and run before the reading. */
export async function loadStates(
  tx: Queryable,
  accountIds: string[],
  first: Statement[] = [],
): Promise<AccountState[]> {
  const answers = await runTogether(tx, [
    ...first,
    selectAccounts.statement({ accountIds }),
    selectMethods.statement({ accountIds }),
  ]);
  const rows = selectAccounts.decode(answers.at(-2)!);
  const methods = selectMethods.decode(answers.at(-1)!);

  const states = new Map<string, AccountState>(
    rows.map((row) => [row.account.id, { methods: [], now: timeOf(row.account), ...row }]),
  );
  for (const { method } of methods) states.get(method.accountId)?.methods.push(method);
  return [...states.values()];
}
