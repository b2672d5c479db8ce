import { withAccount } from "../../billing/with-account";
import { Refusal } from "../../domain/refusal";

/** Runs the due events of an account that the worker could not run. A success clears its error. */
export async function retryAccount(accountId: string): Promise<void> {
  await withAccount(accountId, () => {}).catch((error: Error) => {
    if (error instanceof Refusal) throw error;
    const { message } = (error.cause ?? error) as Error;
    throw new Refusal("conflict", `It failed again: ${message}`);
  });
}
