"use server";

import {
  notificationSettingsSchema,
  saveNotificationSettings,
} from "@/server/operations/notifications/save-notification-settings";
import { administratorAction } from "@/server/web/actions";

export const saveNotificationsAction = administratorAction(
  "saveNotifications",
  notificationSettingsSchema,
  saveNotificationSettings,
);
