import { settings } from "../../platform/settings";

export const DEMO_PASSWORD = "perseat-demo";

/** Each signs in as KEY@demo.example. They are added in this order, the long history last. */
export const DEMO_KEYS = [
  "new",
  "staff",
  "grace",
  "suspended",
  "paused",
  "annual",
  "monthly",
  "member",
] as const;
export type DemoKey = (typeof DEMO_KEYS)[number];

export type DemoLogin = { label: string; shows: string };

export const DEMO_LOGINS: Record<DemoKey, DemoLogin> = {
  new: { label: "New account", shows: "Ready to buy its first seats" },
  monthly: { label: "Monthly plan", shows: "Invoices, SMS and fees" },
  annual: { label: "Annual plan", shows: "Pays by PayPal, with VAT" },
  grace: { label: "Past due", shows: "A failed renewal, still in grace" },
  suspended: { label: "Suspended", shows: "Soon to lose its seats" },
  paused: { label: "Paused", shows: "Cancelled, and can buy again" },
  member: { label: "Member", shows: "Has seats, sees no billing" },
  staff: { label: "Staff", shows: "The vendor’s own console" },
};

/** The demos pay with the simulators' tokens, so a provider's own test keys rule them out. */
export function hasDemos(): boolean {
  const { mode, demo, stripe, paypal } = settings();
  return mode === "sandbox" && demo && !stripe && !paypal;
}
