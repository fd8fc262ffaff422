import type { Slots } from "../../workbench/slots.ts";
import { FullLabLink } from "./FullLabLink.tsx";
import { Share } from "./Share.tsx";
import "./share.css";

export const slots: Slots = { order: 80, action: Share, always: FullLabLink };
