import type { CSSProperties, ReactElement, ReactNode } from "react";
import { formatPeriod } from "../server/domain/calendar";
import { formatMoney } from "../server/domain/money";
import type { Line, MethodFailure, Quote } from "../server/domain/types";
import { DECLINE_MESSAGES, EXEMPTION_NOTES } from "../server/domain/wording";
import { COLORS } from "./theme";

const cell: CSSProperties = {
  padding: "8px 0",
  borderTop: `1px solid ${COLORS.hairline}`,
  fontSize: 14,
  lineHeight: "20px",
  verticalAlign: "top",
};

const panel: CSSProperties = {
  margin: "0 0 16px",
  padding: "12px 16px",
  borderRadius: 8,
  backgroundColor: COLORS.page,
  fontSize: 14,
  lineHeight: "22px",
};

/** Keeps any amount with its currency on a phone, and lets a method's name or an instant wrap. */
const LONGEST_UNBROKEN_VALUE = "-USD 999,999.99".length;

type Parent = { children: ReactNode };

export function Text({ children }: Parent): ReactElement {
  return <p style={{ margin: "0 0 16px" }}>{children}</p>;
}

export function Panel({ children }: Parent): ReactElement {
  return <div style={panel}>{children}</div>;
}

export function Details({ children }: Parent): ReactElement {
  return (
    <table width="100%" cellPadding={0} cellSpacing={0} style={{ margin: "0 0 16px" }}>
      <tbody>{children}</tbody>
    </table>
  );
}

type DetailProps = { label: string; value: string | null; note?: string | null; strong?: boolean };

/** One row of `Details`, left out if it has no value. The class names shape the text part. */
export function Detail({ label, value, note, strong }: DetailProps): ReactElement | null {
  if (value === null) return null;
  const style = { ...cell, fontWeight: strong ? 600 : 400 };
  const whiteSpace = value.length <= LONGEST_UNBROKEN_VALUE ? "nowrap" : "normal";
  return (
    <tr className="detail">
      <th scope="row" align="left" className="label" style={{ ...style, wordBreak: "break-word" }}>
        {label}
        {note && (
          <div className="note" style={{ fontSize: 12, color: COLORS.muted }}>
            {note}
          </div>
        )}
      </th>
      <td
        align="right"
        className="value"
        style={{ ...style, paddingLeft: 16, minWidth: 96, whiteSpace }}
      >
        {value}
      </td>
    </tr>
  );
}

function LineDetail({ line, currency }: { line: Line; currency: string }): ReactElement {
  const { description, quantity, amount, periodStart, periodEnd } = line;
  return (
    <Detail
      label={quantity === 1 ? description : `${description} × ${quantity.toLocaleString("en-US")}`}
      note={periodStart && periodEnd && formatPeriod(periodStart, periodEnd)}
      value={formatMoney(amount, currency)}
    />
  );
}

type Priced = Omit<Quote, "currency" | "subtotal" | "total"> & {
  currency: string | null;
  total: number | null;
};

/** The lines, tax and total of an invoice or a quote, as rows of `Details`. */
export function Charges({ of }: { of: Priced }): ReactElement | null {
  const { currency, lines, tax, taxRate, taxExemption, total } = of;
  if (currency === null || total === null) return null;
  return (
    <>
      {lines.map((line, index) => (
        <LineDetail key={index} line={line} currency={currency} />
      ))}
      <Detail
        label={`Tax (${taxRate}%)`}
        note={taxExemption && EXEMPTION_NOTES[taxExemption]}
        value={tax !== 0 || taxExemption ? formatMoney(tax, currency) : null}
      />
      <Detail label="Total" value={formatMoney(total, currency)} strong />
    </>
  );
}

/** Each method that did not pay, and why. */
export function Failures({ failures }: { failures: MethodFailure[] }): ReactElement {
  return (
    <Panel>
      {failures.map(({ methodId, method, reason }) => (
        <div key={methodId}>
          <strong>{method}:</strong> {DECLINE_MESSAGES[reason]}
        </div>
      ))}
    </Panel>
  );
}
