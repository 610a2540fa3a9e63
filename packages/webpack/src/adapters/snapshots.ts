import { snapshots } from "@bundler/cache";

export const FileSystemInfo: ReturnType<typeof snapshots>["FileSystemInfo"] = snapshots().FileSystemInfo;
