import { useState } from "react";
import styles from "./Counter.module.css";

export function Counter({ step = 1 }: { step?: number }) {
  const [count, setCount] = useState(0);
  return (
    <button className={styles.button} onClick={() => setCount(count + step)}>
      Counted {count}
    </button>
  );
}
