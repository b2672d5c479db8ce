import { redirect } from "next/navigation";
import { accountPaths } from "@/server/domain/paths";
import { type AccountPageProps, requireAdministrator } from "@/server/web/pages";

export default async function BillingPage({ params }: AccountPageProps): Promise<never> {
  const { account } = await requireAdministrator((await params).accountId);
  redirect(accountPaths(account.id).seats);
}
