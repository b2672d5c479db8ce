import { externalIdSchema } from "../../domain/inputs";
import { LIMITS } from "../../domain/limits";
import { formatMoney } from "../../domain/money";
import { planRenewal } from "../../domain/subscription";
import { emailSchema, nameSchema } from "../../domain/text";
import { type RowReader, textMatching } from "../row-reader";
import { parseCount } from "../values/parse-number";
import { readBusiness } from "./read-business";
import { readMethods } from "./read-methods";
import { parseCycle, readSchedule } from "./read-schedule";
import { readSeats } from "./read-seats";
import type { ImportContext, Subscriber } from "./subscriber";

// Far above any real balance, and leaves the 32-bit column room for later purchases.
const MAX_CREDIT_BALANCE = 100_000_000;

const parseExternalId = textMatching(externalIdSchema);
const parseName = textMatching(nameSchema);
const parseEmail = textMatching(emailSchema);

export function readExternalId(reader: RowReader): string | undefined {
  return reader.required("external_id", parseExternalId);
}

/** Null if the row is at fault. The reader then holds every cause. */
export function readSubscriber(
  reader: RowReader,
  externalId: string | undefined,
  context: ImportContext,
): Subscriber | null {
  reader.refuseStrayValue();
  const name = reader.required("name", parseName);
  const adminName = reader.required("admin_name", parseName);
  const email = reader.required("admin_email", parseEmail);
  const cycle = reader.required("cycle", parseCycle);
  const schedule = readSchedule(reader, cycle, context);
  const { items, negotiatedPrices } = readSeats(reader, cycle ?? "monthly", context);
  const smsCredits = reader.optional("sms_credits", (cell) =>
    parseCount(cell, context.decimalMark, MAX_CREDIT_BALANCE),
  );
  const business = readBusiness(reader, name);
  const methods = readMethods(reader, context);
  checkCurrency(reader, context);
  if (reader.faults.length > 0) return null;
  if (!externalId || !name || !adminName || !email || !cycle || !schedule) return null;

  const subscriber: Subscriber = {
    externalId,
    name,
    admin: { name: adminName, email },
    term: { ...schedule, cycle, nextCycle: cycle, items },
    negotiatedPrices,
    smsCredits: smsCredits ?? null,
    business,
    ...methods,
  };
  checkRenewal(reader, subscriber, context);
  return reader.faults.length > 0 ? null : subscriber;
}

function checkCurrency(reader: RowReader, { catalog }: ImportContext): void {
  const currency = reader.optional("currency", String);
  if (currency && currency.toUpperCase() !== catalog.currency)
    reader.refuse("currency", `The catalog bills in ${catalog.currency} only.`);
}

function checkRenewal(reader: RowReader, subscriber: Subscriber, { catalog }: ImportContext): void {
  const { term, business } = subscriber;
  const { currency, taxRates } = catalog;
  const [first] = term.items;
  if (!first) {
    const columns = catalog.products.map(({ id }) => `seats_${id}` as const);
    const column = columns.find((name) => reader.has(name)) ?? columns[0];
    if (column) reader.refuse(column, "A subscription needs at least one seat of some product.");
    return;
  }
  const { total } = planRenewal(term, [], {
    currency,
    taxRates,
    business,
    taxExemption: null,
  }).quote;
  if (total <= LIMITS.chargeAmount) return;
  const [amount, limit] = [total, LIMITS.chargeAmount].map((n) => formatMoney(n, currency));
  const message = `The renewal would be ${amount}, above the limit of ${limit} a charge.`;
  reader.refuse(`seats_${first.product}`, message);
}
