import { CircleAlert, Hourglass, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { TONE_STYLES } from "@/components/ui/tones";
import { accountPaths } from "@/server/domain/paths";
import type { Role } from "@/server/domain/types";
import type { UnpaidNotice } from "@/server/views/unpaid-notice";
import { ResumePaymentLink } from "./resume-payment-link";

const LOOKS = {
  confirming: { tone: "info", Icon: Hourglass },
  grace: { tone: "warning", Icon: TriangleAlert },
  last: { tone: "warning", Icon: TriangleAlert },
  suspended: { tone: "danger", Icon: CircleAlert },
} as const;

type UnpaidBannerProps = { accountId: string; role: Role; notice: UnpaidNotice };

export function UnpaidBanner({ accountId, role, notice }: UnpaidBannerProps): ReactNode {
  const { tone, Icon } = LOOKS[notice.stage];

  return (
    <section aria-label="Unpaid invoice" className={cn("border-b print:hidden", TONE_STYLES[tone])}>
      <div className="page-width flex flex-wrap items-center gap-x-6 gap-y-3 py-3">
        <div className="flex min-w-0 flex-1 basis-80 gap-2.5">
          <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
          <div role={tone === "info" ? "status" : "alert"} className="text-foreground min-w-0">
            <p className="font-semibold">{notice.title}</p>
            <p className="text-pretty">{notice.sentences.join(" ")}</p>
          </div>
        </div>
        {role === "admin" && notice.stage !== "confirming" && (
          <ResumePaymentLink href={accountPaths(accountId).resumePayment} />
        )}
      </div>
    </section>
  );
}
