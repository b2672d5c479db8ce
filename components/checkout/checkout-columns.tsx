import type { ReactNode } from "react";

type CheckoutColumnsProps = {
  summary: ReactNode;
  /** On a phone the summary comes first, so that it is read before the button that pays. */
  summaryFirst?: boolean;
  children: ReactNode;
};

export function CheckoutColumns({
  summary,
  summaryFirst,
  children,
}: CheckoutColumnsProps): ReactNode {
  // Placed by the order of the HTML: with CSS `order`, it would push down a form already drawn.
  const aside = <div className="lg:sticky lg:top-20 lg:col-start-2 lg:row-start-1">{summary}</div>;
  return (
    <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] lg:gap-8">
      {summaryFirst && aside}
      {children}
      {!summaryFirst && aside}
    </div>
  );
}
