import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { type Tone, TONE_STYLES } from "@/components/ui/tones";

type PaymentHeadlineProps = {
  tone: Tone;
  icon: ReactNode;
  title: string;
  children: ReactNode;
  actions?: ReactNode;
};

/** Says how a payment stands, at the top of its page. */
export function PaymentHeadline({
  tone,
  icon,
  title,
  children,
  actions,
}: PaymentHeadlineProps): ReactNode {
  return (
    <div className="flex flex-col items-center pb-2 text-center">
      <span
        aria-hidden
        className={cn(
          "animate-in zoom-in-75 mb-4 grid size-14 place-items-center rounded-full border duration-300 *:size-7",
          TONE_STYLES[tone],
        )}
      >
        {icon}
      </span>
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p role="status" className="text-muted-foreground mt-1.5 text-pretty">
        {children}
      </p>
      {actions && <div className="mt-5 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
