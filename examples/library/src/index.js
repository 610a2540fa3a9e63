import dayjs from "dayjs";
import { plural } from "./plural.js";

export function daysUntil(date, now = dayjs()) {
  return plural(dayjs(date).diff(now, "day"), "day");
}

export { plural };
