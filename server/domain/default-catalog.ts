/** What applies without a catalog file, in the shape of one. */
export const DEFAULT_CATALOG_FILE = {
  seller: {
    name: "Demo Vendor",
    logo: null,
    address: "1 Example Street\nSample City",
    taxId: null,
    supportEmail: "support@vendor.example",
  },
  currency: "USD",
  annualDiscountPercent: 10,
  products: {
    meetings: {
      name: "Scheduled meetings",
      description: "Booking pages and calendar scheduling",
      monthly: 12,
    },
    engagements: {
      name: "Live engagements",
      description: "Live chat and instant calls",
      monthly: 20,
    },
  },
  sms: {
    freeCredits: 25,
    counting: "characters",
    packages: [
      { credits: 100, price: 15 },
      { credits: 200, price: 25 },
      { credits: 500, price: 50 },
      { credits: 1000, price: 90 },
    ],
    bulk: { from: 2000, pricePerCredit: 0.08 },
    lowAlertPercent: 25,
    note: "Credits pay for text messages to your customers and your team, such as booking reminders.",
  },
  taxRates: [
    { country: "US", state: "NY", percent: 4 },
    { country: "US", state: "TX", percent: 6.25 },
    { country: "GB", percent: 20 },
    { country: "DE", percent: 19 },
  ],
  feePercent: 1,
  days: {
    advanceNotice: 7,
    retries: [3, 7, 14],
    suspension: 7,
    finalWarning: 11,
    lapse: 14,
    cardExpiryNotices: [21, 11, 1],
    expiringSoon: 30,
    refundWindow: 14,
    refundInterval: 365,
  },
};
