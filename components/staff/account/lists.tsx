import type { ReactNode } from "react";
import { ActivityList } from "@/components/activity/activity-list";
import { InvoiceTable } from "@/components/transactions/invoice-table";
import { PersonLabel } from "@/components/users/person-label";
import { ROLE_LABELS } from "@/components/users/role-cards";
import { staffPaths } from "@/server/domain/paths";
import { type ListPosition, listRecords, type Records } from "@/server/reports/account-records";
import { listActivity } from "@/server/views/activity-log";
import { listPeople } from "@/server/views/people";
import { listTransactions, transactionSearchSchema } from "@/server/views/transactions";
import { type DataColumn, DataTable } from "../data-table";
import { productName } from "./product-name";
import { DISPUTE_COLUMNS, EMAIL_COLUMNS, PAYMENT_COLUMNS, REFUND_COLUMNS } from "./record-columns";

export type AccountList = {
  title: string;
  /** Most accounts have none, so the overview leaves it out while it is empty. */
  rare?: boolean;
  /** `content` is null for an empty page. */
  read: (
    accountId: string,
    position: ListPosition,
  ) => Promise<{ content: ReactNode; nextCursor: string | null }>;
};

function records<Kind extends keyof Records>(
  kind: Kind,
  title: string,
  columns: DataColumn<Records[Kind]>[],
): AccountList {
  return {
    title,
    async read(accountId, position) {
      const { rows, nextCursor } = await listRecords(kind, accountId, position);
      const table = (
        <DataTable label={title} rows={rows} keyOf={({ seq }) => seq} columns={columns} />
      );
      return { content: rows.length > 0 ? table : null, nextCursor };
    },
  };
}

const invoices: AccountList = {
  title: "Invoices",
  async read(accountId, { cursor, size }) {
    const page = await listTransactions(accountId, transactionSearchSchema.parse({ cursor }), size);
    const table = (
      <div className="-mt-px">
        <InvoiceTable label="Invoices" invoices={page.rows} paths={staffPaths} />
      </div>
    );
    return { content: page.rows.length > 0 ? table : null, nextCursor: page.nextCursor };
  },
};

const users: AccountList = {
  title: "Users",
  async read(accountId, { cursor, size }) {
    const { rows, nextCursor } = await listPeople(accountId, { cursor }, size);
    const table = (
      <DataTable
        label="Users"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { header: "User", cell: (person) => <PersonLabel person={person} /> },
          { header: "Role", cell: ({ role }) => ROLE_LABELS[role] },
          { header: "Seats", cell: ({ seats }) => seats.map(productName).join(", ") || "—" },
        ]}
      />
    );
    return { content: rows.length > 0 ? table : null, nextCursor };
  },
};

const activity: AccountList = {
  title: "Activity",
  async read(accountId, { cursor, size }) {
    const { rows, nextCursor } = await listActivity(accountId, cursor, size);
    const list = <ActivityList entries={rows} invoiceHref={staffPaths.invoice} />;
    return { content: rows.length > 0 ? list : null, nextCursor };
  },
};

/** By the last part of their address, in the order of the account's page. */
export const ACCOUNT_LISTS = new Map<string, AccountList>([
  ["invoices", invoices],
  ["payments", records("payments", "Payment attempts", PAYMENT_COLUMNS)],
  ["refunds", { ...records("refunds", "Refunds", REFUND_COLUMNS), rare: true }],
  ["disputes", { ...records("disputes", "Disputes", DISPUTE_COLUMNS), rare: true }],
  ["users", users],
  ["emails", records("emails", "Emails", EMAIL_COLUMNS)],
  ["activity", activity],
]);
