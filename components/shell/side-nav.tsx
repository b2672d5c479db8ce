"use client";

import { LoaderCircle } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import { Fragment, type ReactNode } from "react";

export type NavItem = {
  href: string;
  label: string;
  icon: ReactNode;
  /** Shown after the label, such as a count. */
  badge?: ReactNode;
  /** Another path that belongs to this item. */
  alsoAt?: string;
  /** Starts a group of items. */
  heading?: string;
};

/** The item whose path is the longest beginning of the page's. */
function currentItem(items: NavItem[], pathname: string): NavItem | undefined {
  return items
    .filter(({ href, alsoAt }) => pathname === alsoAt || `${pathname}/`.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length)[0];
}

function ItemIcon({ children }: { children: ReactNode }): ReactNode {
  const { pending } = useLinkStatus();
  return (
    <span aria-hidden data-pending={pending || undefined} className="max-lg:hidden [&>svg]:size-4">
      {pending ? <LoaderCircle className="animate-spin" /> : children}
    </span>
  );
}

function scrollToTab(tab: HTMLElement | null): void {
  tab?.parentElement?.scrollTo({ left: tab.offsetLeft - 48 });
}

/** A left bar beside the page, which becomes tabs above it on narrow screens. */
export function SideNavLayout({
  title,
  items,
  children,
}: {
  title: string;
  items: NavItem[];
  children: ReactNode;
}): ReactNode {
  const current = currentItem(items, usePathname());
  return (
    <div className="lg:grid lg:grid-cols-[12.5rem_minmax(0,1fr)] lg:items-start lg:gap-10">
      <nav
        aria-label={title}
        className="max-lg:-mx-4 max-lg:-mt-5 max-lg:mb-6 lg:sticky lg:top-22 lg:-ml-2.5 print:hidden"
      >
        <p className="text-muted-foreground mt-2 mb-2.5 px-2.5 text-xs font-medium max-lg:hidden">
          {title}
        </p>
        <div className="relative flex max-lg:scrollbar-none max-lg:overflow-x-auto max-lg:border-b max-lg:px-2.5 lg:flex-col lg:gap-0.5">
          {items.map((item) => (
            <Fragment key={item.href}>
              {item.heading && (
                <p className="text-muted-foreground mt-5 mb-2 px-2.5 text-xs font-medium max-lg:hidden">
                  {item.heading}
                </p>
              )}
              <Link
                href={item.href}
                ref={item === current ? scrollToTab : undefined}
                aria-current={item === current ? "page" : undefined}
                className="text-muted-foreground hover:text-foreground aria-[current]:text-link lg:hover:bg-accent lg:aria-[current]:bg-primary-soft flex shrink-0 items-center gap-2.5 font-medium -outline-offset-2 transition-colors has-data-pending:animate-pulse max-lg:h-11 max-lg:border-b-2 max-lg:border-transparent max-lg:px-1.5 max-lg:aria-[current]:border-current max-sm:text-[0.8125rem] sm:max-lg:px-3 lg:h-9 lg:rounded-md lg:px-2.5"
              >
                <ItemIcon>{item.icon}</ItemIcon>
                <span className="flex-1 whitespace-nowrap">{item.label}</span>
                {item.badge}
              </Link>
            </Fragment>
          ))}
        </div>
      </nav>
      <div className="min-w-0">{children}</div>
    </div>
  );
}
