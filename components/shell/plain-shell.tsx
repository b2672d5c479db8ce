import type { ReactNode } from "react";
import { Brand } from "./brand";

/** The frame of a page that belongs to no account: the seller's name above a centred column. */
export function PlainShell({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="from-primary-soft flex flex-1 flex-col items-center gap-7 bg-radial-[80%_28rem_at_top] to-transparent px-4 pt-10 pb-16 sm:pt-[10vh]">
      <header>
        <Brand href="/" />
      </header>
      <main className="flex w-full flex-col items-center gap-6">{children}</main>
    </div>
  );
}
