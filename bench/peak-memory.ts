import { execFileSync } from "node:child_process";
import fs from "node:fs";

/** Linux keeps a process's highest resident size. Elsewhere this is the present one, so ask often. */
export function peakMegabytes(pid: number): number {
  const kibibytes =
    process.platform === "linux"
      ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]
      : execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" });
  return (Number(kibibytes) * 1024) / 1e6;
}
