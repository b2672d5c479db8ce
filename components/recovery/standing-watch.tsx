"use client";

import { usePathname, useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef } from "react";
import { requestJson } from "@/components/forms/fetch-json";
import { usePolling } from "@/components/shell/use-polling";
import type { Standing } from "@/server/views/standing";

const WHILE_PENDING_MS = 5_000;
const OTHERWISE_MS = 60_000;

function isOutdated(shown: Standing, now: Standing): boolean {
  // A payment that has begun since is no news: it is most likely this page's own.
  const hasEnded =
    shown.pendingPaymentId !== null && shown.pendingPaymentId !== now.pendingPaymentId;
  return hasEnded || JSON.stringify(shown.notice) !== JSON.stringify(now.notice);
}

type StandingWatchProps = { accountId: string; shown: Standing };

/** Redraws the page once its banner, or its word of a pending payment, is no longer true. */
export function StandingWatch({ accountId, shown }: StandingWatchProps): null {
  const router = useRouter();
  const pathname = usePathname();
  const checkedPath = useRef(pathname);

  // It asks first, because a refresh without a connection ends on the browser's error page.
  async function check(): Promise<void> {
    const result = await requestJson<Standing>(`/api/accounts/${accountId}/standing`);
    if (result.ok && isOutdated(shown, result.data)) router.refresh();
  }

  usePolling(check, shown.pendingPaymentId ? WHILE_PENDING_MS : OTHERWISE_MS);

  // Following a link does not redraw the layout, which holds the banner.
  const onArrival = useEffectEvent(check);
  useEffect(() => {
    if (checkedPath.current !== pathname) void onArrival();
    checkedPath.current = pathname;
  }, [pathname]);

  return null;
}
