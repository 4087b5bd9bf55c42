<template>
  <span class="spinner" aria-hidden="true" />
</template>

<style scoped>
.spinner {
  display: inline-block;
  flex: none;
  width: 1.15em;
  height: 1.15em;
  border: 2px solid var(--line-strong);
  border-top-color: var(--accent);
  border-radius: 50%;
  /* In steps, as a smooth turn repaints every frame while the searches need the processor. */
  animation: turn 0.9s steps(8) infinite;
}
@keyframes turn {
  to {
    rotate: 1turn;
  }
}
</style>
