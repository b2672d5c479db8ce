import type { ReactNode } from "react";
import { Brand } from "./brand";
import { SkipLink } from "./skip-link";

type AppShellProps = {
  home: string;
  /** Where the person is: their account, or the staff console. */
  place?: ReactNode;
  /** The buttons at the end of the top bar. */
  tools: ReactNode;
  banner?: ReactNode;
  children: ReactNode;
};

export function AppShell({ home, place, tools, banner, children }: AppShellProps): ReactNode {
  return (
    <>
      <SkipLink />
      <header className="bg-card sticky top-0 z-30 border-b print:hidden">
        <div className="page-width flex h-14 items-center gap-3">
          <Brand href={home} compact={Boolean(place)} />
          {place && (
            <>
              <span aria-hidden className="bg-border-strong h-5 w-px shrink-0 rotate-18" />
              <div className="flex min-w-0 items-center font-medium">{place}</div>
            </>
          )}
          <div className="-mr-2 ml-auto flex shrink-0 items-center gap-1">{tools}</div>
        </div>
      </header>
      {banner}
      <main id="main" tabIndex={-1} className="page-width flex-1 pt-6 pb-20 outline-none sm:pt-8">
        {children}
      </main>
    </>
  );
}
