import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Tone } from "@/components/ui/tones";
import type { AccountStatus } from "@/server/domain/types";
import { ACCOUNT_STATUS_LABELS } from "@/server/domain/wording";

const TONES: Record<AccountStatus, Tone> = {
  new: "neutral",
  active: "success",
  past_due: "warning",
  suspended: "danger",
  paused: "neutral",
  lapsed: "danger",
  deleted: "neutral",
};

export function AccountStatusBadge({ status }: { status: AccountStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{ACCOUNT_STATUS_LABELS[status]}</Badge>;
}
