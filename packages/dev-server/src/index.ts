export { type BuildMiddleware, createMiddleware } from "./build-middleware";
export { DevServer } from "./dev-server";
