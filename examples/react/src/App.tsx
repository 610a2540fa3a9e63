import { lazy, Suspense } from "react";
import { Counter } from "@/Counter";
import styles from "./App.module.css";
import logo from "./logo.svg";
import { useRoute } from "./use-route";

const About = lazy(() => import("./About"));

export function App() {
  const route = useRoute();
  return (
    <main className={styles.page}>
      <header className={styles.header}>
        <img src={logo} alt="" />
        <h1>{import.meta.env.WEBPACK_TITLE}</h1>
        <a href="#/">Count</a>
        <a href="#/about">About</a>
      </header>
      <Suspense fallback={<p>Loading…</p>}>{route === "/about" ? <About /> : <Counter />}</Suspense>
    </main>
  );
}
