import Image from "next/image";
import Link from "next/link";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { catalog } from "@/server/platform/catalog";

function logoUrl(logo: string | null): string {
  if (!logo) return "/logo.svg";
  return /^(https?|data):/i.test(logo) ? logo : "/api/logo";
}

/** `compact` leaves the name out on phones, where the top bar needs the room. */
export function Brand({ href, compact }: { href: string; compact?: boolean }): ReactNode {
  const { name, logo } = catalog().seller;
  return (
    <Link
      href={href}
      prefetch={false}
      className="flex max-w-64 shrink-0 items-center gap-2.5 rounded-md"
    >
      <Image
        src={logoUrl(logo)}
        alt=""
        width={28}
        height={28}
        loading="eager"
        className="h-7 w-auto max-w-28 object-contain"
      />
      <span
        className={cn(
          "truncate text-[0.9375rem] font-semibold tracking-tight",
          compact && "max-sm:sr-only",
        )}
      >
        {name}
      </span>
    </Link>
  );
}
