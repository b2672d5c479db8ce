import type { ReactNode } from "react";
import { formatMoney } from "@/server/domain/money";
import type { Line, Quote } from "@/server/domain/types";
import { countOf } from "@/server/domain/wording";
import { AmountRow } from "./amount-row";

/** "Product: 2 seats". In a narrow box it breaks after the colon, not inside the count. */
function LineLabel({ line: { kind, description, quantity } }: { line: Line }): ReactNode {
  const text = kind === "seats" ? `${description}: ${countOf(quantity, "seat")}` : description;
  const cut = text.lastIndexOf(": ") + 1;
  return (
    <>
      {text.slice(0, cut)} <span className="inline-block">{text.slice(cut).trim()}</span>
    </>
  );
}

/** The lines of a quote and its tax, as rows of a `dl`. */
export function QuoteLines({ quote }: { quote: Quote }): ReactNode {
  const { lines, currency, tax, taxRate } = quote;
  return (
    <>
      {lines.map((line, index) => (
        <AmountRow
          key={index}
          label={<LineLabel line={line} />}
          value={formatMoney(line.amount, currency)}
        />
      ))}
      {tax > 0 && <AmountRow label={`Tax (${taxRate}%)`} value={formatMoney(tax, currency)} />}
    </>
  );
}
