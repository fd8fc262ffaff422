import { addressOf } from "../../platform/state/address.ts";
import { type Changes, edited, link } from "../../platform/state/link.ts";

/** The whole address of this page's link, after some changes to it. */
export function addressWith(changes: Changes = {}): string {
  return addressOf(edited(link.value, changes));
}

/** Whether the address leads nowhere on anyone else's computer. */
export function isLocal(): boolean {
  return location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
}
