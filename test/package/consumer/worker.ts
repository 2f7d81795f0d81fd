import { formatValue, parseTable } from 'tagchart/core';

export const length: number = parseTable('a,b\n1,2').length;
export const text: string = formatValue(1234.5, 'C2', { locale: 'en-US' });
