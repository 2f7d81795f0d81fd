import { supplyFinishCode } from '../core/tags/finish/supply.js';
import * as spelling from '../elements/attributes/misspelt.js';
import { spellingCode } from '../elements/attributes/with-core.js';
import * as pageFinish from '../elements/chrome/page-finish.js';
import { pageFinishCode } from '../elements/hosts/chart-host.js';

supplyFinishCode();
pageFinishCode.code = pageFinish;
spellingCode.code = spelling;
