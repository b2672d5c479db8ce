export const PAYPAL_PAGES = {
  script: "/sandbox/paypal/sdk.js",
  logIn: "/sandbox/paypal/log-in",
  consent: "/sandbox/paypal/consent",
  approve: "/sandbox/paypal/approve",
  done: "/sandbox/paypal/done",
} as const;
