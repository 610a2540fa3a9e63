import { callOxc, type OxcRequest } from "./oxc-call";

// The process is started ahead of its first file, so oxc is loaded meanwhile.
void callOxc({ code: "", options: {} });

process.on("message", async ({ id, request }: { id: number; request: OxcRequest }) => {
  process.send?.({ id, answer: await callOxc(request) });
});
process.on("disconnect", () => process.exit());
