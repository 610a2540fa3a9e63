import { callOxc, type OxcRequest } from "./oxc-call";

process.on("message", async ({ id, request }: { id: number; request: OxcRequest }) => {
  process.send?.({ id, answer: await callOxc(request) });
});
process.on("disconnect", () => process.exit());
