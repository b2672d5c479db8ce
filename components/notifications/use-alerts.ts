import { useState } from "react";
import { requestJson } from "@/components/forms/fetch-json";
import { usePolling } from "@/components/shell/use-polling";
import type { Alert } from "@/server/views/alerts";

const POLL_MS = 15_000;

type Alerts = { alerts: Alert[]; unread: Alert[]; markRead: () => void };

const newestOf = (alerts: Alert[]): number => alerts[0]?.seq ?? 0;

/** A failed poll waits for the next. */
export function useAlerts(accountId: string, rendered: Alert[]): Alerts {
  const url = `/api/accounts/${accountId}/alerts`;
  const [polled, setPolled] = useState<Alert[]>([]);
  const [readUpTo, setReadUpTo] = useState(0);
  const alerts = newestOf(polled) >= newestOf(rendered) ? polled : rendered;
  const unread = alerts.filter((alert) => alert.unread && alert.seq > readUpTo);

  usePolling(async () => {
    const result = await requestJson<Alert[]>(url);
    if (result.ok) setPolled(result.data);
  }, POLL_MS);

  function markRead(): void {
    if (unread.length === 0) return;
    const upTo = newestOf(alerts);
    setReadUpTo(upTo);
    void requestJson(url, { method: "PATCH", body: JSON.stringify({ upTo }), keepalive: true });
  }

  return { alerts, unread, markRead };
}
