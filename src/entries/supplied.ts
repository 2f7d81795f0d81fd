// With these the kit is whole: nothing is left to fetch on demand.
import { supplyCoreCode } from '../core/tags/supply.js';
import { tableExports } from '../elements/chrome/data-table.js';
import { pictureExports } from '../elements/hosts/chart-host.js';
import * as tables from '../core/visual/export/index.js';
import * as pictures from '../elements/export/export.js';

supplyCoreCode();
tableExports.code = tables;
pictureExports.code = pictures;
