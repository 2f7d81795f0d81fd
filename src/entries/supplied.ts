// With these the kit is whole: nothing is left to fetch on demand.
import { templateCode } from '../controllers/support/tooltip-content.js';
import * as templates from '../controllers/support/templates.js';
import * as trackballExtras from '../controllers/support/trackball-extras.js';
import { trackballCode } from '../controllers/trackball.js';
import { supplyCoreCode } from '../core/tags/supply.js';
import { tableCode } from '../elements/chrome/data-table.js';
import { syncCode } from '../elements/hosts/chart-cartesian.js';
import * as syncing from '../elements/hosts/sync.js';
import { pageFinishCode, linkCode, pictureExports } from '../elements/hosts/chart-host.js';
import * as links from '../controllers/links.js';
import * as tables from '../elements/chrome/table-page.js';
import * as pictures from '../elements/export/export.js';
import { spellingCode } from '../elements/attributes/with-core.js';
import * as spelling from '../elements/attributes/misspelt.js';
import * as pageFinish from '../elements/chrome/page-finish.js';
import { supplyEngines } from '../sources/supply.js';

supplyCoreCode();
supplyEngines();
tableCode.code = tables;
pictureExports.code = pictures;
pageFinishCode.code = pageFinish;
spellingCode.code = spelling;
linkCode.code = links;
trackballCode.code = trackballExtras;
templateCode.code = templates;
syncCode.code = syncing;
