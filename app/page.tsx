import { redirect } from "next/navigation";
import { homePath } from "@/server/web/start-session";

export default async function HomePage(): Promise<never> {
  redirect(await homePath());
}
