import assert from "node:assert/strict";
import { encode } from "next-auth/jwt";
import type { Session } from "../../server/auth/access";
import { accountPaths, staffPaths } from "../../server/domain/paths";
import { sessionCookie } from "../../server/web/session-cookie";
import type { Lab } from "../lab";
import { type Figures, median, milliseconds, type Outcome } from "../measure";
import { type Running, startPerseat } from "../processes";
import { seedLargeAccount } from "../seed/large-account";
import { seedStaffQueues } from "../seed/staff-queues";
import { issued } from "./issue";

const WARM_UPS = 6;
const SAMPLES = 50;

type Site = { web: Running & { url: string }; cookie: string; pages: Record<string, string> };

function pagesOf(accountId: string): Site["pages"] {
  const account = accountPaths(accountId);
  return {
    Seats: account.seats,
    Transactions: account.transactions,
    "SMS log": account.smsLog,
    "Staff accounts": staffPaths.accounts,
    "Staff search": `${staffPaths.accounts}?search=company`,
    "Staff account": staffPaths.account(accountId),
    "Staff revenue": staffPaths.revenue,
    "Staff unpaid": staffPaths.unpaid,
    "Staff payments": staffPaths.payments,
    "Staff certificates": staffPaths.certificates,
    "Staff disputes": staffPaths.disputes,
    "Staff refunds": staffPaths.refunds,
    "Staff failures": staffPaths.failures,
  };
}

async function openSite(lab: Lab, accounts: number): Promise<Site> {
  const { database } = await issued(lab, accounts);
  await lab.use(database);
  await seedStaffQueues();
  const { accountId, userId } = await seedLargeAccount(accounts);
  await lab.settle();

  const { name, secret } = sessionCookie();
  const session: Session = { userId, version: 0, onlyAccountId: null };
  const cookie = `${name}=${await encode({ token: { session }, secret, salt: name })}`;
  return { web: await startPerseat("web", lab.url(database)), cookie, pages: pagesOf(accountId) };
}

/** To the last byte, so that what is streamed counts. */
function timePage({ web, cookie, pages }: Site, page: string): Promise<number> {
  return milliseconds(async () => {
    const response = await fetch(web.url + pages[page], {
      headers: { cookie },
      redirect: "manual",
    });
    await response.arrayBuffer();
    assert.equal(response.status, 200, `${page} must open`);
  });
}

export async function pageAtTenTimes(lab: Lab): Promise<Outcome> {
  const small = await openSite(lab, lab.accounts);
  const large = await openSite(lab, lab.accounts * 10);
  const times = Object.keys(small.pages).map((page) => ({
    page,
    small: [] as number[],
    large: [] as number[],
  }));
  // Pages and sizes take turns, so that a slow moment costs all alike.
  for (let round = 0; round < WARM_UPS + SAMPLES; round++) {
    for (const each of times) {
      each.small.push(await timePage(small, each.page));
      each.large.push(await timePage(large, each.page));
    }
  }
  await Promise.all([small.web.stop(), large.web.stop()]);

  const figures: Figures = {};
  const ratios = times.map(({ page, ...samples }) => {
    const before = (figures[`${page}, ms`] = median(samples.small.slice(WARM_UPS)));
    const after = (figures[`${page}, ms at ten times`] = median(samples.large.slice(WARM_UPS)));
    return after / before;
  });
  return { value: Math.max(...ratios), figures };
}
