import { expect, test as base } from "../../testing";

export { expect };
export { expectAccessible } from "./accessibility";

/** The package's fixtures, and a watch on every page for uncaught errors and blocked content. */
export const test = base.extend({
  async context({ context }, use) {
    const faults: string[] = [];
    context.on("weberror", (event) => faults.push(`Uncaught: ${event.error().message}`));
    await context.exposeFunction("reportViolation", (fault: string) => faults.push(fault));
    await context.addInitScript(() => {
      addEventListener(
        "securitypolicyviolation",
        ({ effectiveDirective, blockedURI, sourceFile }) =>
          (window as any).reportViolation(
            `${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`,
          ),
      );
    });
    await use(context);
    expect(faults, "page errors and Content-Security-Policy violations").toEqual([]);
  },
});
