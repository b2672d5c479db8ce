import type { Account, Funds, Method } from "./account";

export function isUsable({ now }: Account, { cancelled, funds }: Method): boolean {
  return !cancelled && now < funds.expiresAt;
}

/** Whether Perseat may charge it without being asked to. */
export function isTrusted(account: Account, method: Method): boolean {
  return isUsable(account, method) && !method.barred;
}

/** A card that is stored already keeps its place. */
export function store(account: Account, funds: Funds): Method {
  const fresh = { funds, cancelled: false, barred: false };
  const same = account.methods.find((method) => method.funds.name === funds.name);
  if (same && funds.name !== "paypal") return Object.assign(same, fresh);
  account.methods.push(fresh);
  account.primary ??= fresh;
  return fresh;
}

export function addMethod(account: Account, funds: Funds): boolean {
  if (!account.hasBought || funds.health === "declines") return false;
  store(account, funds);
  return true;
}

export function makePrimary(account: Account, method: Method): boolean {
  if (method !== account.primary && !isUsable(account, method)) return false;
  account.primary = method;
  return true;
}

export function removeMethod(account: Account, method: Method): boolean {
  const rest = (account.methods = account.methods.filter((other) => other !== method));
  if (method === account.primary)
    account.primary =
      rest.find((other) => isTrusted(account, other)) ??
      rest.find((other) => isUsable(account, other)) ??
      rest[0] ??
      null;
  return true;
}
