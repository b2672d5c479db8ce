import type { ReactNode } from "react";

const TEST_CARDS = {
  "4242 4242 4242 4242": "Visa that pays",
  "5555 5555 5555 4444": "Mastercard that pays",
  "3782 822463 10005": "American Express that pays",
  "4000 0027 6000 3184": "Asks for 3-D Secure every time",
  "4000 0000 0000 9995": "Declined for insufficient funds",
  "4000 0000 0000 0341": "Can be added, but never pays",
};

export function TestCards({ isOpen }: { isOpen: boolean }): ReactNode {
  return (
    <details open={isOpen}>
      <summary className="cursor-pointer py-0.5 font-semibold">Test cards</summary>
      <p className="text-muted-foreground mt-1">
        Use any future expiry and any CVC. The simulated PayPal accepts any log-in.
      </p>
      <dl className="mt-3 divide-y rounded-lg border">
        {Object.entries(TEST_CARDS).map(([number, effect]) => (
          <div key={number} className="flex flex-wrap justify-between gap-x-4 px-4 py-2">
            <dt className="font-mono text-[0.8125rem]/5.5 select-all">{number}</dt>
            <dd className="text-muted-foreground">{effect}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
