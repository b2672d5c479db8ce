import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, TONE_STYLES } from "./tones";

export function Badge({
  tone = "neutral",
  className,
  ...props
}: ComponentProps<"span"> & { tone?: Tone }): ReactNode {
  return (
    <span
      data-slot="badge"
      className={cn(
        "inline-flex w-fit shrink-0 items-center gap-1 rounded-[5px] border px-1.5 py-px text-xs font-medium whitespace-nowrap [&>svg]:size-3",
        TONE_STYLES[tone],
        className,
      )}
      {...props}
    />
  );
}
