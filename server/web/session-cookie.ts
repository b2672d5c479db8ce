import { settings } from "../platform/settings";
import { SetupError } from "../platform/setup-error";

export function sessionCookie(): { name: string; secure: boolean; secret: string } {
  const { publicUrl, secret } = settings();
  if (!secret) throw new SetupError("PERSEAT_SECRET is not set.");
  const secure = publicUrl.startsWith("https:");
  // The prefix stops a sibling subdomain from planting a session of its own.
  return { name: `${secure ? "__Host-" : ""}perseat.session`, secure, secret };
}
