export const LIMITS = {
  seatsPerProduct: 10_000,
  /** Eight digits of the smallest unit (999,999.99), the most that every card network takes. */
  chargeAmount: 99_999_999,
  creditsPerPurchase: 500_000,
  smsCharacters: 1_600,
  nameCharacters: 200,
  buyerDetailsCharacters: 200,
  billingContacts: 20,
  jsonBytes: 1024 * 1024,
  certificateBytes: 10 * 1024 * 1024,
  pageRows: 100,
  importRows: 1_000_000,
  importBytes: 200 * 1024 * 1024,
} as const;
