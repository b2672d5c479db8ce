import type { ReactNode } from "react";

export function Heading({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-1 text-center">
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      <p className="text-muted-foreground text-balance">{children}</p>
    </div>
  );
}
