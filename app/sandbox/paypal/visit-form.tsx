import type { ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { visitFields, visitPath, type Visit } from "./visit";

type VisitFormProps = ComponentProps<"form"> & { visit: Visit; submitLabel: string };

/** A plain form, which works before any script has loaded. */
export function VisitForm({ visit, submitLabel, children, ...props }: VisitFormProps): ReactNode {
  return (
    <form className="mt-6 flex flex-col gap-4" {...props}>
      {Object.entries(visitFields(visit)).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {children}
      <Button
        type="submit"
        size="lg"
        className="mt-1 rounded-full bg-[#0551b5] font-semibold text-white hover:bg-[#003087]"
      >
        {submitLabel}
      </Button>
      <a href={visitPath("done", visit, { outcome: "cancelled" })} className="link self-center">
        Cancel and return
      </a>
    </form>
  );
}
