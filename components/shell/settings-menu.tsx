import {
  Building2,
  CreditCard,
  History,
  type LucideIcon,
  Settings,
  ShieldCheck,
  UserRound,
  Users,
} from "lucide-react";
import { cookies } from "next/headers";
import Link from "next/link";
import type { ReactNode } from "react";
import { SignOutButton } from "@/components/auth/sign-out-button";
import { menuItemStyles } from "@/components/ui/overlay-styles";
import type { Membership } from "@/db/schema/accounts";
import type { Viewer } from "@/server/auth/access";
import { accountPaths } from "@/server/domain/paths";
import { BarMenu } from "./bar-menu";
import { parseTheme, THEME_COOKIE } from "./theme";
import { ThemePicker } from "./theme-picker";

type Destination = { href: string; label: string; icon: LucideIcon };

function accountDestinations({ accountId, role }: Membership): Destination[] {
  const paths = accountPaths(accountId);
  if (role !== "admin") return [{ href: paths.home, label: "Your seats", icon: UserRound }];
  return [
    { href: paths.seats, label: "Billing", icon: CreditCard },
    { href: paths.users, label: "Users", icon: Users },
    { href: paths.activity, label: "Activity", icon: History },
    { href: paths.settings, label: "Account settings", icon: Building2 },
  ];
}

function staffDestination(insideAccount: boolean): Destination {
  return insideAccount
    ? { href: "/staff", label: "Staff console", icon: ShieldCheck }
    : { href: "/accounts", label: "Your accounts", icon: Building2 };
}

/** The gear. `membership` is the user's in the account on screen, if one is. */
export async function SettingsMenu({
  user,
  membership,
}: {
  user: Viewer;
  membership?: Membership;
}): Promise<ReactNode> {
  const theme = parseTheme((await cookies()).get(THEME_COOKIE)?.value);
  const destinations = membership ? accountDestinations(membership) : [];
  if (user.staff) destinations.push(staffDestination(Boolean(membership)));

  return (
    <BarMenu
      aria-label="Settings"
      size="icon"
      align="end"
      panelClassName="divide-y p-0"
      trigger={<Settings aria-hidden className="size-4.5" />}
    >
      <div className="px-3.5 py-3">
        <p className="truncate font-medium">{(membership ?? user).name}</p>
        <p className="text-muted-foreground truncate text-[0.8125rem]">{user.email}</p>
      </div>
      {destinations.length > 0 && (
        <nav aria-label="Main" className="p-1">
          {destinations.map(({ href, label, icon: Icon }) => (
            <Link key={href} href={href} className={menuItemStyles}>
              <Icon aria-hidden />
              {label}
            </Link>
          ))}
        </nav>
      )}
      <div className="p-1">
        <ThemePicker initial={theme} />
      </div>
      <div className="p-1">
        <SignOutButton />
      </div>
    </BarMenu>
  );
}
