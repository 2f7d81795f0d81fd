import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'tagchart';
import type { Hit } from 'tagchart';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <chart-cartesian
      class="sales"
      [data]="rows()"
      [horizontal]="horizontal()"
      (chart-select)="pick($event.detail.selection)"
    >
      <chart-bar-series x="month" y="sales" color="red" label-format="F1" />
      @if (showCosts()) {
        <chart-bar-series x="month" y="costs" color="blue" [strokeWidth]="0" />
      }
      <chart-selection />
    </chart-cartesian>
    <button id="more" (click)="addMarch()">Add March</button>
    <button id="costs" (click)="showCosts.set(!showCosts())">Costs</button>
    <button id="turn" (click)="horizontal.set(!horizontal())">Turn</button>
    <output>{{ picked() }}</output>
  `,
})
export class App {
  readonly rows = signal([
    { month: 'Jan', sales: 3, costs: 2 },
    { month: 'Feb', sales: 5, costs: 4 },
  ]);
  readonly showCosts = signal(false);
  readonly horizontal = signal(false);
  readonly picked = signal('');

  addMarch() {
    this.rows.update((rows) => [...rows, { month: 'Mar', sales: 8, costs: 6 }]);
  }

  pick(hits: Hit[]) {
    this.picked.set(hits.map((hit) => hit.y).join());
  }
}

bootstrapApplication(App);
