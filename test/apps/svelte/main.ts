import { mount } from 'svelte';
import type { SvelteHTMLElements } from 'svelte/elements';
import App from './App.svelte';

mount(App, { target: document.getElementById('app')! });

// @ts-expect-error -- no such curve
export const mistake: SvelteHTMLElements['chart-line-series'] = { curve: 'wiggly' };
