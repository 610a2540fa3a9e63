import { note } from "./note.module.css";

const NAMES = { 1: { text: "once" } };

export const describe = (count) => ({ className: note, text: NAMES[count]?.text ?? "often" });
