<script setup lang="ts">
import mark from '../../mark.svg?no-inline';
</script>

<template>
  <div class="mark"><img :src="mark" alt="" />Plustree</div>
</template>

<style scoped>
.mark {
  display: flex;
  align-items: center;
  gap: 0.5em;
  font-weight: var(--bold);
  letter-spacing: -0.015em;
}
img {
  width: 1.55em;
  height: 1.55em;
}
</style>
