import { edit } from "#bindings";
import { addressOf } from "../../platform/state/address.ts";
import { link } from "../../platform/state/link.ts";

/** The whole address of this page's link, after some changes to it. */
export function addressWith(changes: Record<string, string> = {}): string {
  const changed = Object.entries(changes).reduce((text, [key, value]) => edit(text, key, value), link.value);
  return addressOf(changed);
}

/** Whether the address leads nowhere on anyone else's computer. */
export function isLocal(): boolean {
  return location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
}
