import { expect, expectAccessible, test } from "./support/test";

test("a developer reads the API reference with no key and no other host", async ({
  page,
  baseURL,
}) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto("/docs/api");

  const contents = page.getByRole("navigation", { name: "Contents" });
  await contents.getByText("Subscription", { exact: true }).click();
  await contents.getByRole("link", { name: "Subscribe" }).click();
  const entry = page.locator("#subscribe");
  await expect(entry).toBeInViewport();
  await expect(entry).toContainText("POST /accounts/{accountId}/subscription");

  await entry.getByRole("link", { name: "Quote" }).click();
  await expect(page.getByRole("heading", { name: "Quote", exact: true })).toBeInViewport();
  expect([...origins]).toEqual([baseURL]);
  await expectAccessible(page);
});
