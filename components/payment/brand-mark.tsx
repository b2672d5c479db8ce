import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

type Mark = { name: string; background: string; drawing: ReactNode };

/** Letters are strokes, so that a mark adds no text to the page and needs no font. */
function letters(path: string, color: string, width: number): ReactNode {
  return <path d={path} stroke={color} strokeWidth={width} strokeLinejoin="bevel" />;
}

const PAYPAL_P = "M13.6 5h5.6c5 0 4.4 8-1.4 8h-2.2l-.8 4.6h-3.3z";

const MARKS: Record<string, Mark> = {
  visa: {
    name: "Visa",
    background: "#1a33b8",
    drawing: (
      <g transform="translate(2.2) skewX(-10)">
        {letters(
          "M5.5 8.4l2.9 7 2.9-7M14.2 8.3v7.4M21.9 9.7c-1.8-1.2-4.3-.6-4.3.8 0 1.9 4 1 4 3 0 1.5-2.8 2-4.7.7M24.1 15.7l3.1-7 3.1 7M25.2 13.6h4",
          "#fff",
          1.9,
        )}
      </g>
    ),
  },
  mastercard: {
    name: "Mastercard",
    background: "#23262e",
    drawing: (
      <>
        <circle cx="14" cy="12" r="6.5" fill="#eb2d35" />
        <circle cx="22" cy="12" r="6.5" fill="#f7a21f" />
        <path d="M18 6.88a6.5 6.5 0 0 1 0 10.24 6.5 6.5 0 0 1 0-10.24" fill="#fc671c" />
      </>
    ),
  },
  amex: {
    name: "American Express",
    background: "#0a73cf",
    drawing: letters(
      "M4.2 15.2l2.6-6.2 2.6 6.2M5.2 13.3h3.2M11.8 15.2V9l2.7 5.4L17.2 9v6.2M24.4 9.4h-4.2v5.1h4.2M20.2 12H24M26.3 8.8l5.2 6.4M31.5 8.8l-5.2 6.4",
      "#fff",
      1.6,
    ),
  },
  discover: {
    name: "Discover",
    background: "#fff",
    drawing: (
      <>
        <path d="M36 14v6a4 4 0 0 1-4 4H11c10-1.5 19-5 25-10" fill="#f4791f" />
        <circle cx="18.3" cy="11" r="2.3" fill="#f4791f" />
        {letters(
          "M3.3 9.2h.9c2.4 0 2.4 3.6 0 3.6h-.9zM7.5 8.8v4.4M11.3 9.4c-2.6-1-2.8 1-1.2 1.5s1.4 2.8-1.3 1.7M15.5 9.4c-4-1.5-4 4.7 0 3.2M21.2 8.8l1.6 4.1 1.6-4.1M28.2 9.2h-2.3v3.6h2.3M25.9 11H28M29.7 13.2v-4h1c1.6 0 1.6 2 0 2l1.7 2",
          "#23262e",
          0.9,
        )}
      </>
    ),
  },
  jcb: {
    name: "JCB",
    background: "#fff",
    drawing: (
      <>
        <path d="M7 20V7a3 3 0 0 1 3-3h3.8v13a3 3 0 0 1-3 3z" fill="#1259a8" />
        <path d="M14.6 20V7a3 3 0 0 1 3-3h3.8v13a3 3 0 0 1-3 3z" fill="#cf1f3a" />
        <path d="M22.2 20V7a3 3 0 0 1 3-3H29v13a3 3 0 0 1-3 3z" fill="#1c8c44" />
        {letters(
          "M11.8 9.5v3c0 1.8-2.2 1.8-3.4 1M20 10.3c-5.2-1.7-5.2 5.1 0 3.4M24 12h2c1.7 0 1.7-2 0-2h-2v4h2.2c1.8 0 1.8-2 0-2",
          "#fff",
          1.1,
        )}
      </>
    ),
  },
  paypal: {
    name: "PayPal",
    background: "#fff",
    drawing: (
      <>
        <path d={PAYPAL_P} transform="translate(2.6 2)" fill="#1f9be0" />
        <path d={PAYPAL_P} fill="#12348c" />
      </>
    ),
  },
};

const ANY_CARD: Mark = {
  name: "Card",
  background: "#dfe3ea",
  drawing: <path d="M0 6h36v4H0zM5 15h10v3H5z" fill="#8c94a5" />,
};

export const CARD_BRANDS = ["visa", "mastercard", "amex", "discover", "jcb"];

type BrandMarkProps = {
  /** Stripe's name for a card brand, or `paypal`. */
  brand: string;
  /** For a mark that has no text beside it to name the brand. */
  named?: boolean;
  className?: string;
};

export function BrandMark({ brand, named, className }: BrandMarkProps): ReactNode {
  const { name, background, drawing } = MARKS[brand] ?? ANY_CARD;
  return (
    <svg
      viewBox="0 0 36 24"
      fill="none"
      className={cn("h-6 w-9 shrink-0", className)}
      {...(named ? { role: "img", "aria-label": name } : { "aria-hidden": true })}
    >
      <rect width="36" height="24" rx="4" fill={background} />
      {drawing}
      <rect x=".5" y=".5" width="35" height="23" rx="3.5" stroke="#808898" strokeOpacity=".35" />
    </svg>
  );
}
