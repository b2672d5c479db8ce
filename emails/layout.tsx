import type { CSSProperties, ReactElement } from "react";
import type { Seller } from "../server/domain/types";
import type { Content } from "./template";
import { COLORS, FONT_FAMILY } from "./theme";

// Mail clients ignore style sheets and most of CSS layout, hence tables and inline styles.
const styles = {
  page: { padding: "32px 12px", backgroundColor: COLORS.page },
  column: {
    maxWidth: 560,
    tableLayout: "fixed",
    textAlign: "left",
    fontFamily: FONT_FAMILY,
    fontSize: 15,
    lineHeight: "24px",
    color: COLORS.ink,
    overflowWrap: "break-word",
  },
  brand: { padding: "0 4px 16px", fontSize: 16, fontWeight: 600 },
  card: {
    padding: 28,
    backgroundColor: COLORS.card,
    border: `1px solid ${COLORS.hairline}`,
    borderRadius: 12,
  },
  account: { margin: "0 0 4px", fontSize: 13, color: COLORS.muted },
  heading: { margin: "0 0 16px", fontSize: 22, lineHeight: "30px", fontWeight: 600 },
  button: {
    display: "inline-block",
    padding: "10px 20px",
    borderRadius: 8,
    backgroundColor: COLORS.accent,
    color: COLORS.card,
    fontSize: 14,
    fontWeight: 600,
    textDecoration: "none",
  },
  footer: { padding: "16px 4px 0", fontSize: 12, lineHeight: "18px", color: COLORS.muted },
} satisfies Record<string, CSSProperties>;

const LAYOUT_TABLE = { role: "presentation", width: "100%", cellPadding: 0, cellSpacing: 0 };

type Props = { content: Content; url: string; seller: Seller; account: string | null };

function Card({ content, url, account }: Props): ReactElement {
  const color = content.urgent ? COLORS.danger : COLORS.ink;
  return (
    <td style={styles.card}>
      {account && <p style={styles.account}>{account}</p>}
      <h1 style={{ ...styles.heading, color }}>{content.heading}</h1>
      {content.body}
      <p style={{ margin: "24px 0 0" }}>
        <a href={url} style={styles.button}>
          <span className="label">{content.action.label}</span>
        </a>
      </p>
    </td>
  );
}

function Column(props: Props): ReactElement {
  const { name, address, supportEmail } = props.seller;
  return (
    <table {...LAYOUT_TABLE} style={styles.column}>
      <tbody>
        <tr>
          <td style={styles.brand}>{name}</td>
        </tr>
        <tr>
          <Card {...props} />
        </tr>
        <tr>
          <td style={styles.footer}>
            Questions? Write to {supportEmail}.
            <br />
            {[name, ...address.split("\n")].filter(Boolean).join(" · ")}
          </td>
        </tr>
      </tbody>
    </table>
  );
}

export function Layout(props: Props): ReactElement {
  return (
    <html lang="en">
      {/* eslint-disable-next-line @next/next/no-head-element -- an email, not a page */}
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{props.content.subject}</title>
      </head>
      <body style={{ margin: 0, backgroundColor: COLORS.page }}>
        <table {...LAYOUT_TABLE}>
          <tbody>
            <tr>
              <td align="center" style={styles.page}>
                <Column {...props} />
              </td>
            </tr>
          </tbody>
        </table>
      </body>
    </html>
  );
}
