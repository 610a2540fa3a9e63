export type { Failure, Job } from "./job";
export { ThreadPool, type ThreadPoolOptions } from "./pool";
export { type Channel, serveTasks, type TaskServer } from "./serve";
