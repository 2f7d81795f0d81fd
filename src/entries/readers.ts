// tagchart/readers: with it, the tags, `parseTable` and `createChart` read Excel, Arrow and Parquet.
import { supplyReaders } from '../core/table/files/index.js';

supplyReaders();
