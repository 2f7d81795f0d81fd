export { render } from 'lit/html.js';
