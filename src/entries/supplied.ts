// With these the kit is whole: nothing is left to fetch on demand.
import { supplyCoreCode } from '../core/tags/supply.js';
import { tableCode } from '../elements/chrome/data-table.js';
import { pictureExports } from '../elements/hosts/chart-host.js';
import * as tables from '../elements/chrome/table-page.js';
import * as pictures from '../elements/export/export.js';

supplyCoreCode();
tableCode.code = tables;
pictureExports.code = pictures;
