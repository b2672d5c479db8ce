"use client";

import { usePathname } from "next/navigation";
import { createContext, type ReactNode, use, useEffect, useRef, useState } from "react";
import { requestJson } from "@/components/forms/fetch-json";
import { Badge } from "@/components/ui/badge";
import { staffPaths } from "@/server/domain/paths";
import type { Waiting } from "@/server/reports/waiting";

const WaitingContext = createContext<Waiting | null>(null);

type WaitingCountsProps = { rendered: Waiting; children: ReactNode };

/** A layout is rendered anew after an action but not on navigation, so then the counts are fetched. */
export function WaitingCounts({ rendered, children }: WaitingCountsProps): ReactNode {
  const pathname = usePathname();
  const countedAt = useRef(pathname);
  const [fetched, setFetched] = useState<{ after: Waiting; counts: Waiting }>();

  useEffect(() => {
    if (countedAt.current === pathname) return;
    countedAt.current = pathname;
    void requestJson<Waiting>(staffPaths.waiting).then((result) => {
      if (result.ok && countedAt.current === pathname)
        setFetched({ after: rendered, counts: result.data });
    });
  }, [pathname, rendered]);

  const counts = fetched?.after === rendered ? fetched.counts : rendered;
  return <WaitingContext value={counts}>{children}</WaitingContext>;
}

/** A count that has reached `cap` was not taken further. */
export function WaitingBadge({ page, cap }: { page: keyof Waiting; cap: number }): ReactNode {
  const count = use(WaitingContext)?.[page];
  if (!count) return null;
  return (
    <Badge tone="warning" className="tabular-nums">
      {count < cap ? count : `${cap - 1}+`}
      <span className="sr-only"> waiting</span>
    </Badge>
  );
}
