<script setup>
import { ref } from "vue";

const count = ref(0);
const note = ref();

async function add() {
  const { describe } = await import("./describe.js");
  note.value = describe(++count.value);
}
</script>

<template>
  <button @click="add">Clicked {{ count }}</button>
  <p v-if="note" :class="note.className">{{ note.text }}</p>
</template>

<style scoped>
button {
  color: rgb(1, 2, 3);
}
</style>
