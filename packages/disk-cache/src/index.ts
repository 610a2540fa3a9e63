export { DiskCachePlugin } from "./disk-cache-plugin";
