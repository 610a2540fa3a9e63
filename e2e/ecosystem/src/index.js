import { createApp } from "vue";
import Counter from "./Counter.vue";
import "./page.css";

createApp(Counter).mount("#app");
