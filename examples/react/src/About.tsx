import styles from "./About.module.css";

export default function About() {
  return <p className={styles.about}>This route, and its styles, loaded when you asked for it.</p>;
}
