import type { ReactNode } from "react";
import type { Membership } from "@/db/schema/accounts";
import { listAlerts } from "@/server/views/alerts";
import { Bell } from "./bell";

/** The bell in the top bar. Its alerts are about billing, so members have none. */
export async function NotificationCenter({
  membership,
}: {
  membership: Membership;
}): Promise<ReactNode> {
  if (membership.role !== "admin") return null;
  return <Bell accountId={membership.accountId} rendered={await listAlerts(membership)} />;
}
