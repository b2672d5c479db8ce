import type { ReactNode } from "react";

export default function CheckoutLayout({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto max-w-5xl">{children}</div>;
}
