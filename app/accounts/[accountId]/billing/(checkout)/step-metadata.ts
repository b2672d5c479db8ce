import type { Metadata } from "next";
import type { AccountPageProps } from "@/server/web/pages";

export async function stepMetadata({ searchParams }: AccountPageProps): Promise<Metadata> {
  return { title: (await searchParams).step === "payment" ? "Secure payment" : "Secure checkout" };
}
