import { MessageSquareText, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ClearFilters } from "@/components/forms/clear-filters";
import { ExportLinks } from "@/components/forms/export-links";
import { DailyUse } from "@/components/sms-log/daily-use";
import { SmsFilters } from "@/components/sms-log/sms-filters";
import { SmsTable } from "@/components/sms-log/sms-table";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { readAccount } from "@/server/billing/with-account";
import { accountPaths } from "@/server/domain/paths";
import { countOf } from "@/server/domain/wording";
import { listSms, smsFilterSchema } from "@/server/views/sms-log";
import { readDailyUse } from "@/server/views/sms-use";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export const metadata = { title: "SMS log" };

const PAGE_SIZE = 50;

export default async function SmsLogPage(props: AccountPageProps): Promise<ReactNode> {
  const { id } = (await requireAdministrator((await props.params).accountId)).account;
  const { account, now } = await readAccount(id);
  const paths = accountPaths(id);
  const searchParams = await props.searchParams;
  const [from, to, phone] = ["from", "to", "phone"].map((name) => [searchParams[name]].flat()[0]);
  const typed = { from, to, phone };
  const { data: filter, error } = smsFilterSchema.safeParse(typed);
  const errors = Object.fromEntries(error?.issues.map((one) => [one.path[0], one.message]) ?? []);

  const { cursor } = searchParams;
  const [page, days] = filter
    ? await Promise.all([
        listSms(id, filter, { size: PAGE_SIZE, cursor }),
        readDailyUse(id, filter, now),
      ])
    : [{ rows: [], nextCursor: null }, []];
  const found = page.rows.length > 0;
  const isFiltered = Boolean(from || to || phone);
  const narrowed = isFiltered || Boolean(cursor);

  return (
    <>
      <PageHeader
        title="SMS log"
        description={`Messages to your customers and your users. ${countOf(account.smsCredits, "SMS credit")} remaining.`}
        back={{ href: paths.seats, label: "Back to Seats" }}
      >
        {found && <ExportLinks href={`${paths.smsLog}/export`} filter={typed} />}
      </PageHeader>
      <div className="grid grid-cols-1 gap-5">
        <SmsFilters typed={typed} errors={errors}>
          {found && isFiltered && <ClearFilters href={paths.smsLog} variant="ghost" />}
        </SmsFilters>
        {found && <DailyUse days={days} />}
        <Card aria-label="Messages" className="overflow-hidden">
          {found ? <SmsTable messages={page.rows} /> : <Nothing {...{ narrowed, paths }} />}
          <Pagination searchParams={searchParams} nextCursor={page.nextCursor} />
        </Card>
      </div>
    </>
  );
}

type NothingProps = { narrowed: boolean; paths: ReturnType<typeof accountPaths> };

function Nothing({ narrowed, paths }: NothingProps): ReactNode {
  return narrowed ? (
    <EmptyState icon={SearchX} title="No messages match" description="Try other dates or digits.">
      <ClearFilters href={paths.smsLog} />
    </EmptyState>
  ) : (
    <EmptyState
      icon={MessageSquareText}
      title="No messages yet"
      description="Each text message is listed here with its cost and status. Its text is never kept."
    />
  );
}
